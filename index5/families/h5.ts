import type { Random } from '../../shared/random.ts';
import { drawH4 } from './h4.ts';
import { D, drawPairMultiply } from './pair-multiply.ts';

/**
 * H5 (thesis §6.5.3): pair-multiply-shift with four 8-bit characters in each entry. Other words go
 * to an H4 of their own. It is strongly universal on words of up to 256 characters.
 * The thesis packs eight characters, but the proof holds only for entries of 32 bits (erratum 2).
 */
export function drawH5(m: number, random: Random): (word: string) => number {
  const pairMultiply = drawPairMultiply(m, random);
  const h4 = drawH4(m, random);
  const x = new Uint32Array(D / 4);

  return (word) => {
    const k = word.length;
    if (k > D) return h4(word);
    let entry = 0;
    for (let i = 0; i < k; i++) {
      const character = word.charCodeAt(i);
      if (character > 0xff) return h4(word);
      entry = i % 4 === 0 ? character : (entry << 8) | character;
      x[i >> 2] = entry;
    }
    return pairMultiply(x, (k + 3) >> 2, k);
  };
}
