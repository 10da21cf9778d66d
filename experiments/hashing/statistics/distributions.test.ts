import { expect, test } from 'vitest';
import { binomialCdf, binomialQuantile, chiSquaredQuantile } from './distributions.ts';

// From @stdlib/stats-base-dists-binomial-quantile 0.2.3.
test.each([
  [0.025, 100, 1 / 2, 40],
  [1 - 1e-7, 5000, 1 / 16, 405],
  [0.0001, 690_785_865, 2 ** -30, 0],
  [0.9999, 690_785_865, 2 ** -16, 10_925],
  [0.05, 3_144_534_181_701, 2 ** -22, 748_291],
])('the binomial quantile %d of %i trials with chance %d is %i', (q, N, p, k) => {
  expect(binomialQuantile(q, N, p)).toBe(k);
});

test('of four tosses of a coin, 1, 5, 11, 15 and 16 in 16 have at most 0 to 4 heads', () => {
  for (const [k, ways] of [1, 5, 11, 15, 16].entries())
    expect(16 * binomialCdf(k, 4, 1 / 2)).toBeCloseTo(ways, 12);
});

test('what is certain has no spread', () => {
  expect([binomialQuantile(0.01, 9, 1), binomialQuantile(0.99, 9, 0)]).toEqual([9, 0]);
});

// From mpmath, at 40 digits.
test.each([
  [1, 4.363323193448e-8, 14.17389711209],
  [15, 2.607859681196, 42.84076218758],
  [2047, 1825.306954423, 2284.521131083],
  [524_287, 520_620.8920087, 527_968.9388228],
])('χ² with %i degrees is below %d, and above %d, once in 6,000', (degrees, low, high) => {
  expect((chiSquaredQuantile(1 / 6000, degrees) - low) / degrees).toBeCloseTo(0, 8);
  expect((chiSquaredQuantile(1 - 1 / 6000, degrees) - high) / degrees).toBeCloseTo(0, 8);
});
