/**
 * The binomial and χ² distributions, summed term by term. The lab needs up to 10¹⁴ trials, where
 * the usual formula, with the logarithms of factorials, loses too many digits.
 */
import { bisect, gammaln, sum } from 'simple-statistics';

/** A term this much smaller than a sum no longer changes it. */
const NEGLIGIBLE = 1e-18;

/** The chance of at most k successes in N trials, each with chance p. */
export function binomialCdf(k: number, N: number, p: number): number {
  const { least, chances } = binomial(N, p);
  return sum(chances.filter((_, i) => least + i <= k));
}

/** The least k for which that chance reaches q. */
export function binomialQuantile(q: number, N: number, p: number): number {
  const { least, chances } = binomial(N, p);
  let [i, reached] = [0, chances[0]];
  while (reached < q && i + 1 < chances.length) reached += chances[++i];
  return least + i;
}

/**
 * The chances of `least` successes, of one more, and so on. Each follows from its neighbour's by a
 * ratio, so we start from the likeliest count, and need no factorial.
 */
function binomial(N: number, p: number): { least: number; chances: number[] } {
  const likeliest = Math.min(Math.floor((N + 1) * p), N);
  const toNext = (k: number): number => ((N - k) * p) / ((k + 1) * (1 - p));
  const [below, above]: number[][] = [[], []];
  for (let k = likeliest, w = 1; k > 0 && w > NEGLIGIBLE; k--) below.push((w /= toNext(k - 1)));
  for (let k = likeliest, w = 1; k < N && w > NEGLIGIBLE; k++) above.push((w *= toNext(k)));
  const weights = [...below.reverse(), 1, ...above];
  const total = sum(weights);
  return { least: likeliest - below.length, chances: weights.map((w) => w / total) };
}

/** The value that χ² stays below with chance q. */
export function chiSquaredQuantile(q: number, degrees: number): number {
  const farAbove = degrees + 10 * Math.sqrt(2 * degrees) + 50;
  return bisect((x) => chiSquaredCdf(x, degrees) - q, 0, farAbove, 100, 1e-12 * degrees);
}

/** The series of the incomplete gamma function: Σ e⁻ᶻ·zᵃ / Γ(a + 1), over a = degrees/2 + 0, 1, 2, … */
function chiSquaredCdf(x: number, degrees: number): number {
  const z = x / 2;
  let a = degrees / 2;
  let term = Math.exp(a * Math.log(z) - z - gammaln(a + 1));
  let total = 0;
  for (; term > NEGLIGIBLE * total; term *= z / ++a) total += term;
  return total;
}
