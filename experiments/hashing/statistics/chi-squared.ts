/** The Dragon Book's measure of how evenly n words fall into m buckets. 1 is a random function. */
import { binomialQuantile, chiSquaredQuantile } from './distributions.ts';

/** Σ b(b + 1)/2 over (n/2m)(n + 2m − 1), given each word's bucket. It sorts the array. */
export function chiSquaredRatio(buckets: Uint32Array, m: number): number {
  // Sorted, the words of a bucket stand together, and the empty buckets take no memory.
  buckets.sort();
  let collisions = 0;
  for (let i = 1, before = 0; i < buckets.length; i++) {
    before = buckets[i] === buckets[i - 1] ? before + 1 : 0;
    collisions += before;
  }
  return ratioOf(collisions, buckets.length, m);
}

/** Where a truly random function's ratio lies, except with about this chance. */
export function randomBand(n: number, m: number, chance: number): { low: number; high: number } {
  const pairs = (n * (n - 1)) / 2;
  // Pearson's statistic, (m/n)(2·collisions + n) − n, follows χ² only while the buckets are well
  // filled. In a sparse table, each pair of words is close to an independent trial.
  const collisionsAt = (q: number): number =>
    n >= m
      ? ((chiSquaredQuantile(q, m - 1) + n) * (n / m) - n) / 2
      : binomialQuantile(q, pairs, 1 / m);
  return {
    low: ratioOf(collisionsAt(chance / 2), n, m),
    high: ratioOf(collisionsAt(1 - chance / 2), n, m),
  };
}

/** Σ b(b + 1)/2 is n + Σ C(b, 2). */
function ratioOf(collisions: number, n: number, m: number): number {
  return (n + collisions) / ((n / (2 * m)) * (n + 2 * m - 1));
}
