/** Puts the terms of a query through the word rule. A term that it cuts in several needs them all. */
import { wordsOf, type WordRule } from '../../shared/words.ts';
import { joined, type Query, type Wildcard } from './query.ts';

/** A term, and whether a star stood before it and after it. */
export function termQuery(
  text: string,
  rule: WordRule,
  before: boolean,
  after: boolean,
): Query | undefined {
  // Before a star the word goes on, so its last mark must stay. The rule strips our stop instead.
  const words = wordsOf(after ? `${text}.` : text, rule);
  const parts = words.map((word, i): Query | undefined => {
    const [opensStart, opensEnd] = [before && i === 0, after && i === words.length - 1];
    if (!opensStart && !opensEnd) return { kind: 'word', word };
    const kind = opensStart ? (opensEnd ? 'substring' : 'suffix') : 'prefix';
    // A capital Σ becomes ς at the end of a word and σ elsewhere, and a fragment cannot tell which.
    const forms = text.endsWith('Σ')
      ? ['σ', 'ς'].map((sigma) => word.replace(/[σς]$/, sigma))
      : [word];
    return joined(
      'or',
      forms.map((fragment): Wildcard => ({ kind, fragment })),
    );
  });
  return joined('and', parts);
}

/** A phrase of one word is that word, so quotes also serve to find `"(sic)"` or `"AND"`. */
export function phraseQuery(text: string, rule: WordRule): Query | undefined {
  const words = wordsOf(text, rule);
  if (words.length > 1) return { kind: 'phrase', words };
  return words.length === 1 ? { kind: 'word', word: words[0] } : undefined;
}
