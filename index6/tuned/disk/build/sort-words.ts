/** Sorts a segment's unique words by their bytes. Cost: O(u log u) comparisons. */
import type { Batch } from '../../packed/batch.ts';

/** The indexes of the batch's words, in the order of the words. */
export function sortedOrder({ entries, starts, lengths, count }: Batch): Int32Array {
  // With its first byte highest, an entry compares as its four bytes do. The padding sorts first.
  const view = new DataView(entries.buffer);
  const digit = (word: number, j: number): number => view.getUint32(4 * (starts[word] + j));

  function compare(a: number, b: number): number {
    const length = Math.min(lengths[a], lengths[b]);
    for (let j = 1; 4 * j < length; j++) {
      if (digit(a, j) !== digit(b, j)) return digit(a, j) < digit(b, j) ? -1 : 1;
    }
    return lengths[a] - lengths[b];
  }

  // Sorting plain numbers is several times quicker than calling a function for each comparison. So
  // we sort 64-bit keys that hold a word's first four bytes and its index, and `compare` breaks ties.
  const keys = new Uint32Array(2 * count);
  for (let word = 0; word < count; word++) {
    keys[2 * word] = word;
    keys[2 * word + 1] = digit(word, 0);
  }
  new BigUint64Array(keys.buffer).sort();
  const order = new Int32Array(count).map((_, i) => keys[2 * i]);
  for (let from = 0, to = 0; from < count; from = to) {
    while (to < count && keys[2 * to + 1] === keys[2 * from + 1]) to++;
    if (to - from > 1) order.subarray(from, to).sort(compare);
  }
  return order;
}
