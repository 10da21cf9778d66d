/** A word rule as two tables over bytes, learned from the string rule by trying each character. */
import { wordsOf, type WordRule } from '../../../shared/words.ts';

/** No UTF-8 has this byte. */
export const SEPARATOR = 0xff;

export interface ByteRule {
  /** For each byte, its lower case, or SEPARATOR. Bytes beyond ASCII stay as they are. */
  lower: Uint8Array;
  /** For each byte, 1 if it is stripped from the end of a word. */
  stripped: Uint8Array;
}

const learned: Partial<Record<WordRule, ByteRule>> = {};

export function byteRule(rule: WordRule): ByteRule {
  return (learned[rule] ??= learn(rule));
}

function learn(rule: WordRule): ByteRule {
  const lower = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const stripped = new Uint8Array(256);
  for (let byte = 0; byte < 0x80; byte++) {
    const character = String.fromCharCode(byte);
    const [inside] = wordsOf(`a${character}a`, rule);
    const [atEnd] = wordsOf(`a${character}`, rule);
    lower[byte] = inside === 'a' ? SEPARATOR : inside.charCodeAt(1);
    stripped[byte] = inside !== 'a' && atEnd === 'a' ? 1 : 0;
  }
  return { lower, stripped };
}
