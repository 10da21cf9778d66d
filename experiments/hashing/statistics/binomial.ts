/** How many of N independent trials may succeed, if a claim about their chance is true. */
import cdf from '@stdlib/stats-base-dists-binomial-cdf';
import quantile from '@stdlib/stats-base-dists-binomial-quantile';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';

/** The chance is exactly p, or it is at most p. */
export interface Claim {
  p: number;
  isExact: boolean;
}

/** The counts that agree with a claim, both ends included. */
export type Interval = [number, number];

/** A true claim gives a count outside it with probability at most `alpha`. */
export function exactInterval(N: number, { p, isExact }: Claim, alpha: number): Interval {
  return isExact
    ? [quantile(alpha / 2, N, p), quantile(1 - alpha / 2, N, p)]
    : [0, quantile(1 - alpha, N, p)];
}

/** The same by the normal approximation. A count has variance N·p(1 − p) (erratum 8). */
export function normalInterval(N: number, { p, isExact }: Claim, alpha: number): Interval {
  const at = (q: number): number => normalQuantile(q, N * p, Math.sqrt(N * p * (1 - p)));
  return isExact ? [at(alpha / 2), at(1 - alpha / 2)] : [0, at(1 - alpha)];
}

/** An N at which a family whose chance is really `worse` is rejected with probability `power`. */
export function trialsFor(p: number, worse: number, alpha: number, power: number): number {
  const powerAt = (N: number): number =>
    1 - cdf(exactInterval(N, { p, isExact: true }, alpha)[1], N, worse);
  let N = 100;
  while (powerAt(N) < power) N = Math.ceil(1.02 * N);
  return N;
}
