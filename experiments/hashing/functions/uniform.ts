/**
 * Uniform integers from random bits. Taking the bits mod n would favour the small values, so we
 * take just enough bits, and try again if they come to n or more. That happens less than half the time.
 */
import type { Random } from '../../../shared/random.ts';

/** A uniform integer from 0 to n − 1. Each call of `next` gives `width` random bits. */
export function uniformBelow(n: number, next: Random, width: 8 | 32 = 32): number {
  const bits = (n - 1).toString(2).length;
  for (;;) {
    let value = 0;
    for (let left = bits; left > 0; left -= width) {
      const taken = Math.min(left, width);
      value = value * 2 ** taken + (next() >>> (width - taken));
    }
    if (value < n) return value;
  }
}

/** `count` uniform integers below n, from a generator or from a supply of random bytes. */
export function uniformsBelow(n: number, count: number, source: Random | Uint8Array): number[] {
  if (typeof source === 'function')
    return Array.from({ length: count }, () => uniformBelow(n, source));
  let used = 0;
  const nextByte = (): number => {
    if (used < source.length) return source[used++];
    throw new RangeError(`${source.length} random bytes are too few for ${count} seeds below ${n}`);
  };
  return Array.from({ length: count }, () => uniformBelow(n, nextByte, 8));
}
