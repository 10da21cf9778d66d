import { bitsOf } from '../../shared/buckets.ts';
import { random64s, type Random } from '../../shared/random.ts';
import { Register } from './register.ts';

/**
 * H2, multiply-shift (thesis §6.2): h(x) = the top l bits of (a·x + b) mod 2⁶⁴, for 32-bit
 * integers x and m = 2ˡ. Strongly universal: two different keys get independent, uniform buckets.
 */
export function drawH2(m: number, random: Random): (x: number) => number {
  const l = bitsOf(m);
  const [a, b] = random64s(2, random);
  const result = new Register();

  return (x) => {
    result.value[0] = a * BigInt(x) + b; // storing it takes it mod 2⁶⁴
    return result.highBits(l);
  };
}
