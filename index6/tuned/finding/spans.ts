/** Where words stand in a text. A word rule gives only the words, and may change their length. */
import { CHARACTER } from '../../../shared/words-natural.ts';
import { JAVA_SPACE, wordsOf, type WordRule } from '../../../shared/words.ts';

export interface Span {
  /** As the rule gives it. */
  word: string;
  from: number;
  to: number;
}

/** What each rule makes one word of. With no limit, a huge word would overflow the pattern's stack. */
const PIECE: Record<WordRule, RegExp> = {
  thesis: new RegExp(`(?:(?![,.!?](?![^${JAVA_SPACE}]))[^${JAVA_SPACE}]){1,999}`, 'g'),
  unicode: /[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,999}/gu,
  natural: new RegExp(
    String.raw`${CHARACTER}|(?:(?!${CHARACTER}|[\u200b\u02bc\p{No}](?<![²³¹⁰-₉]))[\p{L}\p{M}\p{N}\p{DI}]){1,999}|[\p{S}\p{No}]`,
    'gu',
  ),
};

/** The words between two places. In a script without spaces, that is the characters and not their pairs. */
export function spansOf(text: string, rule: WordRule, from = 0, to = text.length): Span[] {
  const spans: Span[] = [];
  for (const { 0: piece, index } of text.slice(from, to).matchAll(PIECE[rule])) {
    const start = from + index;
    for (const word of wordsIn(piece, rule))
      spans.push({ word, from: start, to: start + piece.length });
  }
  return spans;
}

function wordsIn(piece: string, rule: WordRule): string[] {
  if (/^[a-z\d]+$/i.test(piece)) return [piece.toLowerCase()];
  // The thesis's rule takes one mark off a word, and the pattern has done that already.
  return wordsOf(rule === 'thesis' ? `${piece}.` : piece, rule);
}
