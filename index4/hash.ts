/** The hash function: Java's, the same in every run (thesis §5.4). */

/** Sends a word to one of m buckets, numbered from 0. */
export type Hash = (word: string) => number;

/** The function for m buckets. Only because m is a power of two, `& (m - 1)` is mod m. */
export function hashFor(m: number): Hash {
  return (word) => javaHashCode(word) & (m - 1);
}

/** Java's `String.hashCode`: Σ xᵢ·31^(k−1−i) over the k UTF-16 units, as a signed 32-bit integer. */
export function javaHashCode(word: string): number {
  let h = 0;
  for (let i = 0; i < word.length; i++) h = (Math.imul(h, 31) + word.charCodeAt(i)) | 0;
  return h;
}
