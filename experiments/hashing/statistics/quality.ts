/** Measures the χ² ratio of hash functions at every table size. */
import { shuffle } from 'simple-statistics';
import { randomSource } from '../../../shared/random.ts';
import type { Candidate } from '../inputs/candidates.ts';
import { chiSquaredRatio, randomBand } from './chi-squared.ts';

/**
 * The chance that we allow of a random function being above the band at any size. It is often below
 * the band in the smallest tables, where χ² is a poor guide, but too few collisions are no fault.
 */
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

/**
 * For each draw, the ratio at each size. A family is drawn once for each seed, and a fixed function
 * is its own only draw. The band is that of one draw, so no average of draws may be held against it.
 */
export function drawsOf(
  candidate: Candidate,
  words: string[],
  sizes: Size[],
  seeds: number[],
): number[][] {
  if ('fixed' in candidate) {
    const hashes = Uint32Array.from(words, (word) => candidate.fixed(word));
    return [sizes.map(({ i, n }) => ratioOf(n, 2 ** i, (w) => hashes[w] % 2 ** i))];
  }
  return seeds.map(randomSource).map((random) =>
    sizes.map(({ i, n }) => {
      const hash = candidate.draw(2 ** i, random);
      return ratioOf(n, 2 ** i, (w) => hash(words[w]));
    }),
  );
}

function ratioOf(n: number, m: number, bucketOf: (word: number) => number): number {
  return chiSquaredRatio(
    new Uint32Array(n).map((_, w) => bucketOf(w)),
    m,
  );
}

/** The sizes at which one draw has more collisions than chance explains. */
export function sizesAbove(ratios: number[], sizes: Size[]): Size[] {
  return sizes.filter(({ high }, s) => ratios[s] > high);
}

/** Such as "2 of 5": the draws that are above the band at some size. */
export function drawsAbove(draws: number[][], sizes: Size[]): string {
  const above = draws.filter((ratios) => sizesAbove(ratios, sizes).length > 0);
  return `${above.length} of ${draws.length}`;
}
