/** Stand-ins for the thesis's files: nonsense that costs an index what the real text costs. */
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { writeAtomically } from '../../shared/atomic-write.ts';
import { randomSource, type Random } from '../../shared/random.ts';
import { showStatus } from '../../shared/terminal/status.ts';
import { GENERATED_MARK } from './mark.ts';
import { TARGETS } from './targets.ts';
import { Typesetter } from './typesetter.ts';
import { WordStream } from './word-stream.ts';

/** Part of a cached file's name. Raise it whenever the generator's output changes. */
const EDITION = 1;

const SHORTEST_DOCUMENT = 10;

/** The bytes of a stand-in for file 1 to 10. With one seed, each is a prefix of the next. */
export function* standIn(file: number, seed: number): Generator<Buffer> {
  const random = randomSource(seed);
  const ranks = Math.ceil(1.1 * TARGETS[file - 1].uniqueWords);
  const words = new WordStream(ranks, random);
  const typesetter = new Typesetter(ranks, random);

  yield GENERATED_MARK;
  let done = { documents: 1, words: 0 };
  for (const target of TARGETS.slice(0, file)) {
    const lengths = documentLengths(
      target.documents - done.documents,
      target.words - done.words,
      random,
    );
    for (const length of lengths) yield typesetter.document(words.next(length));
    done = target;
  }
}

export function writeStandIn(path: string, file: number, seed: number): Promise<void> {
  function* inMegabytes(): Generator<Buffer> {
    let [documents, pending, written] = [[] as Buffer[], 0, 0];
    for (const document of standIn(file, seed)) {
      documents.push(document);
      if ((pending += document.length) < 2 ** 20) continue;
      yield Buffer.concat(documents);
      showStatus(
        `Generating a stand-in for file ${file}: ${Math.round((written += pending) / 2 ** 20)} MiB`,
      );
      [documents, pending] = [[], 0];
    }
    yield Buffer.concat(documents);
  }
  return writeAtomically(path, inMegabytes()).finally(showStatus);
}

/** The path of a stand-in in the user's cache. It gets that name only once it is complete. */
export async function cachedStandIn(file: number, seed: number): Promise<string> {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const path = join(cache, 'wikisearch', `stand-in-${file}-seed-${seed}-edition-${EDITION}.txt`);
  if (!existsSync(path)) await writeStandIn(path, file, seed);
  return path;
}

/** Log-normal lengths, as articles have, scaled to add up to the words that are due. */
function documentLengths(documents: number, words: number, random: Random): Float64Array {
  const uniform = (): number => (random() + 0.5) / 2 ** 32;
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const weights = Float64Array.from({ length: documents }, () => Math.exp(0.9 * normal()));
  const scale = (words - SHORTEST_DOCUMENT * documents) / weights.reduce((a, b) => a + b);
  return weights.map((weight) => SHORTEST_DOCUMENT + Math.round(weight * scale));
}
