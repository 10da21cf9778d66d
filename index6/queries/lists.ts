/** Sorted lists of document numbers, and the three things to do with them. */
import { LARGEST_BLOCK_BYTES } from '../packed/blocks.ts';
import type { Cursor } from '../packed/cursor.ts';

export type List = Int32Array;

/** The union of any number of lists, as one bit for each of d documents. Cost: their lengths + d/32. */
export class Union {
  private readonly bits: Int32Array;
  private added = 0;

  constructor(d: number) {
    this.bits = new Int32Array((d + 31) >> 5);
  }

  add(list: List, count = list.length): void {
    const { bits } = this;
    for (let i = 0; i < count; i++) bits[list[i] >> 5] |= 1 << (list[i] & 31);
    this.added += count;
  }

  list(): List {
    const { bits } = this;
    const list = new Int32Array(Math.min(this.added, 32 * bits.length));
    let count = 0;
    for (let i = 0; i < bits.length; i++) {
      // x & -x is the lowest bit of x, and x & (x - 1) is x without it.
      for (let x = bits[i]; x !== 0; x &= x - 1) list[count++] = 32 * i + 31 - Math.clz32(x & -x);
    }
    return list.subarray(0, count);
  }
}

/** The candidates that are in the other list, or those that are not. Cost: both lengths. */
export function sift(candidates: List, other: List, keep: 'shared' | 'unshared'): List {
  const kept = new Int32Array(candidates.length);
  let count = 0;
  for (let i = 0, j = 0; i < candidates.length; i++) {
    while (j < other.length && other[j] < candidates[i]) j++;
    const isShared = j < other.length && other[j] === candidates[i];
    if (isShared === (keep === 'shared')) kept[count++] = candidates[i];
  }
  return kept.subarray(0, count);
}

const block = new Int32Array(LARGEST_BLOCK_BYTES);

/**
 * The candidates that are in a word's list. Only the blocks that could hold one are decoded, and
 * the others are hopped over. Cost: at most a block for each candidate, and a hop for each block.
 */
export function probe(candidates: List, cursor: Cursor): List {
  const kept = new Int32Array(candidates.length);
  let count = 0;
  for (let i = 0; i < candidates.length;) {
    while (cursor.limit() <= candidates[i]) cursor.hop();
    const limit = cursor.limit();
    const length = cursor.read(block, 0);
    for (let j = 0; i < candidates.length && candidates[i] < limit; i++) {
      while (j < length && block[j] < candidates[i]) j++;
      if (j < length && block[j] === candidates[i]) kept[count++] = candidates[i];
    }
  }
  return kept.subarray(0, count);
}
