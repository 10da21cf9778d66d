/** Words for the dot-product family. */
import { bitsOf } from '../../../shared/buckets.ts';
import type { Random } from '../../../shared/random.ts';
import { DotProductFamily } from './dot-product.ts';

/** The least prime above every item of a word. */
export const LEAST_PRIME = 257;
const ESCAPE = 256;

/**
 * A word as items from 1 to 256. None is zero, so different words stay different when they are
 * padded to one length. A character from 255 up takes three items: an escape and its two bytes.
 */
export function itemsOf(word: string): number[] {
  const items: number[] = [];
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    if (code + 1 < ESCAPE) items.push(code + 1);
    else items.push(ESCAPE, (code >> 8) + 1, (code & 0xff) + 1);
  }
  return items;
}

/**
 * A dot product mod 2³¹ − 1 and then mod m, for words of up to `longest` characters. A leading
 * item of 1 adds a random constant, without which the second remainder would not be universal.
 */
export function drawDotProduct(m: number, random: Random, longest = 256): (word: string) => number {
  bitsOf(m);
  const family = new DotProductFamily({
    functions: 1,
    items: 1 + 3 * longest,
    prime: 2 ** 31 - 1,
    source: random,
  });
  return (word) => family.hash(0, [1, ...itemsOf(word)]) % m;
}
