/** Reads growth off measurements: if y = c·xᵏ, then log y against log x is a line of slope k. */
import { linearRegression } from 'simple-statistics';

export interface Sample {
  x: number;
  y: number;
}

/** The k that fits best, or NaN with fewer than two sizes. */
export function exponent(samples: Sample[]): number {
  const logs = samples
    .filter(({ x, y }) => x > 0 && y > 0)
    .map(({ x, y }) => [Math.log(x), Math.log(y)]);
  return new Set(logs.map(([x]) => x)).size < 2 ? NaN : linearRegression(logs).m;
}

/** How much y grows from each size to the next, scaled to an exact doubling of x. */
export function doublingRatios(samples: Sample[]): number[] {
  const sorted = samples.toSorted((a, b) => a.x - b.x);
  return sorted
    .slice(1)
    .map((sample, i) => 2 ** exponent([sorted[i], sample]))
    .filter(Number.isFinite);
}
