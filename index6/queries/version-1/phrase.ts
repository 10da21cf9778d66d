/**
 * `"albert einstein"`. The index stores no positions, so it can only name the documents that hold
 * all the words. Their text decides. Cost: that intersection, and reading each of its documents.
 */
import type { Texts } from './texts.ts';
import { wordsOf, type WordRule } from '../../../shared/words.ts';
import type { List } from '../lists.ts';

/** The candidates in which the words stand in a row. */
export async function withPhrase(
  words: string[],
  candidates: List,
  texts: Texts,
  rule: WordRule,
): Promise<List> {
  // No word holds a space, so a row of words is a substring once both are joined by spaces.
  const spaced = (row: string[]): string => ` ${row.join(' ')} `;
  const phrase = spaced(words);
  const found: number[] = [];
  for await (const [id, bytes] of texts.read(candidates)) {
    if (spaced(wordsOf(bytes.toString(), rule)).includes(phrase)) found.push(id);
  }
  return Int32Array.from(found);
}
