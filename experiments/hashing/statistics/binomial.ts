/** How many of N independent trials may succeed, if a claim about their chance is true. */
import { probit } from 'simple-statistics';
import { binomialCdf, binomialQuantile } from './distributions.ts';

/** The chance is exactly p, or it is at most p. */
export interface Claim {
  p: number;
  isExact: boolean;
}

/** The counts that agree with a claim, both ends included. */
export type Interval = [number, number];

/** A true claim gives a count outside it with probability at most `alpha`. */
export function exactInterval(N: number, { p, isExact }: Claim, alpha: number): Interval {
  return intervalOf((q) => binomialQuantile(q, N, p), isExact, alpha);
}

/** The same by the normal approximation. A count has variance N·p(1 − p). */
export function normalInterval(N: number, { p, isExact }: Claim, alpha: number): Interval {
  return intervalOf((q) => N * p + probit(q) * Math.sqrt(N * p * (1 - p)), isExact, alpha);
}

function intervalOf(at: (q: number) => number, isExact: boolean, alpha: number): Interval {
  return isExact ? [at(alpha / 2), at(1 - alpha / 2)] : [0, at(1 - alpha)];
}

/** An N at which a family whose chance is really `worse` is rejected with probability `power`. */
export function trialsFor(p: number, worse: number, alpha: number, power: number): number {
  const powerAt = (N: number): number =>
    1 - binomialCdf(exactInterval(N, { p, isExact: true }, alpha)[1], N, worse);
  let N = 100;
  while (powerAt(N) < power) N = Math.ceil(1.02 * N);
  return N;
}
