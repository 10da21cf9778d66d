import { bitsOf } from '../../shared/buckets.ts';
import type { Random } from '../../shared/random.ts';
import { multiplyAdd, randomBelowP } from './mersenne.ts';
import { Register } from './register.ts';

/**
 * H1, multiply-mod-prime (thesis §6.1): h(x) = ((a·x + b) mod p) mod m, for integers x below
 * p = 2⁶¹ − 1. Universal: two different keys collide with probability at most 1/m.
 */
export function drawH1(m: number, random: Random): (x: bigint) => number {
  const l = bitsOf(m);
  const a = randomBelowP(1n, random);
  const b = randomBelowP(0n, random);
  const result = new Register();

  return (x) => {
    result.value[0] = x;
    multiplyAdd(result, a, b);
    return result.lowBits(l);
  };
}
