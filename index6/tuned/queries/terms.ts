/** Puts the terms of a query through the word rule. A term that it cuts in several needs them all. */
import { wordsOf, type WordRule } from '../../../shared/words.ts';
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
  if (rule === 'natural' && !before && !after) return joined('and', withRunsAsPhrases(words));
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

/** The words and wildcards of a term one by one, for a ranked query that needs none of them. */
export function loosePartsOf(term: Query): Query[] {
  if (term.kind === 'phrase') return term.words.map((word) => ({ kind: 'word', word }));
  return term.kind === 'and' ? term.parts.flatMap(loosePartsOf) : [term];
}

/** The natural rule cuts 北京市 into 北 北京 京 京市 市. Only as a phrase do they spell that word. */
function withRunsAsPhrases(words: string[]): Query[] {
  const hasPair = (i: number): boolean =>
    words[i] > '\x7f' && words[i + 1] === words[i] + words[i + 2];
  const parts: Query[] = [];
  for (let from = 0, last = 0; from < words.length; from = ++last) {
    while (hasPair(last)) last += 2;
    const run = words.slice(from, last + 1);
    parts.push(run.length > 1 ? { kind: 'phrase', words: run } : { kind: 'word', word: run[0] });
  }
  return parts;
}
