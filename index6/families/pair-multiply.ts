/** Pair-multiply-shift: H2 for a vector, with one multiplication for two entries (thesis §6.4.2). */
import { bitsOf } from '../../shared/buckets.ts';
import { random64s, type Random } from '../../shared/random.ts';
import { Register } from './register.ts';

/** The longest word that has seeds of its own. */
export const D = 256;

/** Hashes the first `count` entries of x, which spell a word of k characters. */
export type VectorHash = (x: Uint32Array, count: number, k: number) => number;

/**
 * h(x) = the top l bits of (Σ (a₂ᵢ + x₂ᵢ₊₁)(a₂ᵢ₊₁ + x₂ᵢ) + bₖ) mod 2⁶⁴, with m = 2ˡ.
 * It is strongly universal on 32-bit entries. Each length k has its own b, so the zero that pads
 * an odd vector is never mistaken for a character.
 */
export function drawPairMultiply(m: number, random: Random): VectorHash {
  const l = bitsOf(m);
  const a = random64s(D, random);
  const b = random64s(D + 1, random);
  const sum = new Register();

  return (x, count, k) => {
    sum.value[0] = b[k];
    for (let i = 0; i < count; i += 2) {
      const first = BigInt(x[i]);
      const second = BigInt(i + 1 < count ? x[i + 1] : 0);
      sum.value[0] = BigInt.asUintN(64, sum.value[0] + (a[i] + second) * (a[i + 1] + first));
    }
    return sum.highBits(l);
  };
}
