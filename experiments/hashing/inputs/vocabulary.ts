/** The words that the lab works on: a word list, or the unique words of the run's first corpus. */
import { basename } from 'node:path';
import { toUtf8 } from '../../../shared/corpus/encoding.ts';
import { contentOf } from '../../../shared/corpus/content.ts';
import { explain, InputError } from '../../../shared/system/errors.ts';
import { guardHeap } from '../../../shared/system/heap-guard.ts';
import { wordsOf } from '../../../shared/words.ts';
import type { Run } from '../../harness/run.ts';
import { documentsOf, refusePipe, type Source } from '../../harness/source.ts';

export interface Vocabulary {
  label: string;
  generated: boolean;
  source: Source;
  isWordList: boolean;
}

export async function chooseVocabulary(run: Run): Promise<Vocabulary> {
  const { wordList: path, encoding } = run.settings;
  if (path === undefined) return { ...(await run.corpora([1]))[0], isWordList: false };
  await refusePipe(path);
  return { label: basename(path), generated: false, source: { path, encoding }, isWordList: true };
}

/** Each word once, in the order in which they first appear. */
export async function readVocabulary({
  source,
  isWordList,
}: Pick<Vocabulary, 'source' | 'isWordList'>): Promise<string[]> {
  const unique = new Set<string>();
  for await (const words of isWordList ? listedWords(source) : corpusWords(source)) {
    for (const word of words) unique.add(word);
    guardHeap();
  }
  if (unique.size === 0) throw new InputError(`${source.path} holds no words`);
  return [...unique];
}

async function* corpusWords(source: Source): AsyncGenerator<string[]> {
  for await (const { bytes } of documentsOf(source)) yield wordsOf(bytes.toString());
}

/** One word on each line, taken as it stands. */
async function* listedWords({ path, encoding }: Source): AsyncGenerator<string[]> {
  const cleaned = (lines: string[]): string[] =>
    lines.map((line) => line.trim().normalize()).filter(Boolean);
  let unfinished = '';
  try {
    for await (const chunk of toUtf8(contentOf({ path }), path, encoding)) {
      const lines = (unfinished + chunk.toString()).split(/[\r\n]/);
      unfinished = lines.pop() ?? '';
      yield cleaned(lines);
    }
  } catch (error) {
    throw explain(error, `read ${path}`);
  }
  yield cleaned([unfinished]);
}
