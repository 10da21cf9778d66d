import type { Random } from '../../shared/random.ts';
import { drawH3 } from './h3.ts';
import { D, drawPairMultiply } from './pair-multiply.ts';

/**
 * H4 (thesis §6.5.2): pair-multiply-shift with one character in each entry. It is strongly
 * universal on words of up to 256 characters, and hands longer ones to H3.
 */
export function drawH4(m: number, random: Random): (word: string) => number {
  const pairMultiply = drawPairMultiply(m, random);
  const h3 = drawH3(m, random);
  const x = new Uint32Array(D);

  return (word) => {
    const k = word.length;
    if (k > D) return h3(word);
    for (let i = 0; i < k; i++) x[i] = word.charCodeAt(i);
    return pairMultiply(x, k, k);
  };
}
