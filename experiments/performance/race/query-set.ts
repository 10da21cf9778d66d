/** The queries of a benchmark: those of `--queries FILE`, or else some that the corpus suggests. */
import { basename } from 'node:path';
import { InputError } from '../../../shared/system/errors.ts';
import { wordsOf } from '../../../shared/words.ts';
import { fieldsOf, linesIn } from '../../harness/line-files.ts';
import { documentsOf, refusePipe, type Source } from '../../harness/source.ts';

/** `best` is an OR of which only the best ten documents are wanted. */
export type Kind = 'word' | 'and' | 'or' | 'phrase' | 'best';

export interface Query {
  kind: Kind;
  words: string[];
}

/** The tags of Quickwit's search-benchmark-game, whose format this is. */
const TAGS: Record<string, Kind> = { intersection: 'and', union: 'or', phrase: 'phrase' };

const OPERATORS = /(?<=\s)(AND|OR)(?=\s)/g;
const PICKED = 100;

/** In the syntax that we share with Lucene. */
export function textOf({ kind, words }: Query): string {
  if (kind === 'and') return words.map((word) => `+${word}`).join(' ');
  if (kind === 'phrase') return `"${words.join(' ')}"`;
  return words.join(kind === 'or' ? ' OR ' : ' ');
}

export function originOf(file: string | undefined): string {
  return file === undefined ? 'queries picked from the corpus' : `the queries of ${basename(file)}`;
}

/** Only a query's tag and its words count, and one with none of the three tags is left out. */
export async function readQueries(path: string): Promise<Query[]> {
  await refusePipe(path);
  const queries: Query[] = [];
  for await (const [line, number] of linesIn(path)) {
    const { query, tags } = fieldsOf(line);
    if (typeof query !== 'string' || !Array.isArray(tags))
      throw new InputError(`${path}:${number} is not like {"query": "a b", "tags": ["union"]}`);
    const tag = Object.keys(TAGS).find((tag) => tags.includes(tag));
    if (tag === undefined) continue;
    const words = wordsOf(tag === 'phrase' ? query : query.replace(OPERATORS, ''), 'unicode');
    if (words.length === 0) throw new InputError(`${path}:${number} has a query with no words`);
    queries.push({ kind: TAGS[tag], words });
  }
  if (queries.length > 0) return queries;
  throw new InputError(`${path} has no query with a tag among ${Object.keys(TAGS).join(', ')}`);
}

/** Two neighbours from the middle of each of the first documents, as an AND, an OR and a phrase. */
export async function pickQueries(source: Source): Promise<Query[]> {
  const queries: Query[] = [];
  for await (const { bytes } of documentsOf({ ...source, documents: PICKED })) {
    const all = wordsOf(bytes.toString(), 'unicode');
    const words = all.slice(Math.max(0, (all.length >> 1) - 1)).slice(0, 2);
    if (words.length === 2) queries.push(...Object.values(TAGS).map((kind) => ({ kind, words })));
  }
  if (queries.length > 0) return queries;
  throw new InputError(`${source.path} has too few words to pick queries from`);
}
