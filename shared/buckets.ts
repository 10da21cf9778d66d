/** The hash families pick a bucket by taking bits, so the number of buckets is a power of two. */

/** The l with m = 2ˡ. */
export function bitsOf(m: number): number {
  const l = 31 - Math.clz32(m);
  if (l >= 1 && l <= 30 && m === 2 ** l) return l;
  throw new RangeError(`m must be a power of two from 2 to 2^30, not ${m}`);
}
