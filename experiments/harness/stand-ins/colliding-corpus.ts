/** A corpus of words that all collide under Java's hash. */
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { END_MARKER } from '../../../shared/corpus/splitter.ts';
import { cached } from './cache.ts';
import { collidingWords } from './colliding.ts';
import { GENERATED_MARK } from './mark.ts';

const WORDS_PER_DOCUMENT = 256;

export function* collidingCorpus(count: number): Generator<Buffer> {
  yield GENERATED_MARK;
  let words: string[] = [];
  for (const word of collidingWords(count)) {
    words.push(word);
    if (--count > 0 && words.length < WORDS_PER_DOCUMENT) continue;
    yield Buffer.from(`${words[0]}.\n${words.slice(1).join(' ')}\n${END_MARKER}\n\n`);
    words = [];
  }
}

export function cachedCollidingCorpus(count: number): Promise<string> {
  return cached(`colliding-${count}`, (path) => writeAtomically(path, collidingCorpus(count)));
}
