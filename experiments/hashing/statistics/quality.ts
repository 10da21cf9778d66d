/** Measures the χ² ratio of hash functions at every table size. */
import { median, shuffle } from 'simple-statistics';
import { randomSource } from '../../../shared/random.ts';
import type { Candidate } from '../inputs/candidates.ts';
import { chiSquaredRatio, randomBand } from './chi-squared.ts';

/** The chance that a random function leaves the band at any of the sizes. */
const FALSE_ALARM = 0.01;

/** A table of m = 2ⁱ buckets with n words, and the band of a random function. */
export interface Size {
  i: number;
  n: number;
  low: number;
  high: number;
}

export function sizesFor(words: number): Size[] {
  return Array.from({ length: 30 }, (_, index) => {
    const i = index + 1;
    const n = Math.min(2 ** i, words);
    return { i, n, ...randomBand(n, 2 ** i, FALSE_ALARM / 30) };
  });
}

/** The words in a seeded random order, so that the first n are a sample. */
export function shuffled(words: string[], seed: number): string[] {
  const random = randomSource(seed);
  return shuffle(words, () => random() / 2 ** 32);
}

/** The ratio at each size. A family gives its median over the seeds. */
export function ratiosOf(
  candidate: Candidate,
  words: string[],
  sizes: Size[],
  seeds: number[],
): number[] {
  if ('fixed' in candidate) {
    const hashes = Uint32Array.from(words, (word) => candidate.fixed(word));
    return sizes.map(({ i, n }) =>
      chiSquaredRatio(
        hashes.subarray(0, n).map((h) => h % 2 ** i),
        2 ** i,
      ),
    );
  }
  const sources = seeds.map(randomSource);
  return sizes.map(({ i, n }) => {
    const drawn = sources.map((random) => candidate.draw(2 ** i, random));
    return median(
      drawn.map((hash) =>
        chiSquaredRatio(
          new Uint32Array(n).map((_, w) => hash(words[w])),
          2 ** i,
        ),
      ),
    );
  });
}
