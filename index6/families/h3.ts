import type { Random } from '../../shared/random.ts';
import { drawH1 } from './h1.ts';
import { multiplyAdd, randomBelowP } from './mersenne.ts';
import { Register } from './register.ts';

/**
 * H3, for words of any length (thesis §6.4.1): the k characters are the coefficients of a
 * polynomial, which is evaluated mod p at a random point c, and H1 sends the value to a bucket.
 * Two different words collide with probability at most 1/m + k/p, where p = 2⁶¹ − 1.
 */
export function drawH3(m: number, random: Random): (word: string) => number {
  const h1 = drawH1(m, random);
  const c = randomBelowP(0n, random);
  const polynomial = new Register();
  const character = new Register();

  return (word) => {
    // Horner's rule. From 0 instead of 1, leading zero characters would count for nothing.
    polynomial.value[0] = 1n;
    for (let i = 0; i < word.length; i++) {
      character.value[0] = BigInt(word.charCodeAt(i));
      multiplyAdd(polynomial, c, character);
    }
    return h1(polynomial.value[0]);
  };
}
