/** The unique words as one run of UTF-8, for the wildcards to search. Time and space O(letters). */
import { Batch } from '../packed/batch.ts';
import { withRoom } from '../packed/growth.ts';
import type { Parts } from '../packed/parts.ts';

/** It follows every word. No UTF-8 has this byte, and it sorts after all that do occur. */
export const STOP = 0xff;

export interface Vocabulary {
  letters: Uint8Array;
  /** Word w, from 1, is `letters[starts[w] … starts[w + 1] − 1)`. */
  starts: Uint32Array;
  u: number;
}

export function vocabularyOf({ records: { u }, spellings }: Parts): Vocabulary {
  const starts = new Uint32Array(u + 2);
  const batch = new Batch();
  let letters = new Uint8Array(0);
  let end = 0;
  for (let word = 1; word <= u; word++) {
    batch.clear();
    spellings.copyTo(batch, word);
    const length = batch.lengths[0];
    letters = withRoom(letters, end + length + 1);
    for (let i = 0; i < length; i++) letters[end++] = batch.bytes[i];
    letters[end++] = STOP;
    starts[word + 1] = end;
  }
  return { letters: letters.subarray(0, end), starts, u };
}

/** Below, at or above 0, as the letters from `at` on come before the pattern, start with it, or come after. */
export function compareAt(letters: Uint8Array, at: number, pattern: Uint8Array): number {
  for (let i = 0; i < pattern.length; i++) {
    if (letters[at + i] !== pattern[i]) return letters[at + i] - pattern[i];
  }
  return 0;
}

/** Binary search: the first i below `length` that is past what we look for, or else `length`. */
export function firstWhere(length: number, isPast: (i: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
