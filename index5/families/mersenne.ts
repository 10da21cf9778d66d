/** Exact arithmetic modulo the Mersenne prime p = 2⁶¹ − 1, with no division (thesis §6.3). */
import { random64s, type Random } from '../../shared/random.ts';
import { Register } from './register.ts';

const { asUintN } = BigInt;

export const P = 2n ** 61n - 1n;

/** A uniformly random integer from `least` to p − 1. */
export function randomBelowP(least: bigint, random: Random): Register {
  const drawn = new Register();
  do drawn.value[0] = asUintN(61, random64s(1, random)[0]);
  while (drawn.value[0] < least || drawn.value[0] === P);
  return drawn;
}

/**
 * Sets x to (x·y + z) mod p, for x, y and z below p.
 * The one trick: 2⁶¹ mod p is 1, so bits from the 61st up can be cut off and added at the bottom.
 */
export function multiplyAdd(x: Register, y: Register, z: Register): void {
  const a = x.value[0];
  const b = y.value[0];
  const c = z.value[0];

  // The product has 122 bits, so we take it in parts: a·b = high·2⁶⁴ + middle·2³² + low.
  const a1 = asUintN(32, a >> 32n);
  const a0 = asUintN(32, a);
  const b1 = asUintN(32, b >> 32n);
  const b0 = asUintN(32, b);
  const high = asUintN(64, a1 * b1);
  const middle = asUintN(64, a1 * b0 + a0 * b1);
  const low = asUintN(64, a0 * b0);

  // The trick brings each part down to about 61 bits, so that their sum fits in 64.
  const fromHigh = asUintN(64, high << 3n);
  const fromMiddle = asUintN(64, asUintN(61, middle << 32n) + (middle >> 29n));
  const fromLow = asUintN(64, asUintN(61, low) + (low >> 61n));
  const sum = asUintN(64, fromHigh + fromMiddle + fromLow + c);

  // Once more leaves at most p + 4. The carry is 1 just when p has still to be subtracted.
  const folded = asUintN(64, asUintN(61, sum) + (sum >> 61n));
  const carry = asUintN(1, asUintN(64, folded + 1n) >> 61n);
  x.value[0] = asUintN(61, folded + carry);
}
