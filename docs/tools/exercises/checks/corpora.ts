/** The corpora that several checks use. */
import { CASES } from '../../../../shared/testing/cases.ts';
import type { Corpus } from '../../../../shared/testing/model.ts';

export const SMALL = [CASES['documents in corpus order'], CASES['a word repeated in one document']];

/** A mistake is easier to see where there is a word to find, so the empty corpus comes last. */
export const ALL_CASES = Object.values(CASES).sort(
  (a, b) => Number(a.length === 0) - Number(b.length === 0),
);

export function oneDocument(words: Iterable<string>): Corpus {
  return [{ title: 'A', words: [...words] }];
}

/** Different words of seven characters, with no pattern that a fair hash function would mind. */
export function unrelatedWords(count: number, first = 0): string[] {
  // Multiplying by an odd number only shuffles the 32-bit integers, so no word comes twice.
  return Array.from({ length: count }, (_, i) =>
    (Math.imul(first + i + 1, 0x9e3779b1) >>> 0).toString(36).padStart(7, 'x'),
  );
}

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export function documentsOf(d: number, wordsOf: (id: number) => string[]): Corpus {
  return upTo(d).map((id) => ({ title: `T${id}`, words: wordsOf(id) }));
}

/** d documents that hold "the" and "of". Three of them hold "rare", and two of those "rare gem". */
export function commonAndRare(d: number): Corpus {
  const more = { [d >> 2]: ['rare'], [d >> 1]: ['rare', 'gem'], [d - 2]: ['rare', 'gem'] };
  return documentsOf(d, (id) => ['the', 'of', ...(more[id] ?? [])]);
}

/** The same, with "odd" and "even" in turns, and "some" in every eighth. "a" occurs most often, but in one document. */
export function ofAllRarities(d: number): Corpus {
  const corpus = commonAndRare(d);
  corpus.forEach(({ words }, id) => words.push(id % 2 ? 'odd' : 'even'));
  for (let id = 0; id < d; id += 8) corpus[id].words.push('some');
  for (let i = 0; i <= d; i++) corpus[d - 3].words.push('a');
  return corpus;
}

/** For an AND on those documents: in each, one word is rare or absent. */
export const WITH_A_RARE_WORD = [
  'rare the',
  'the rare',
  'the of gem',
  'the some gem',
  'the the rare of',
  'even odd rare',
  'the a',
  'of new',
].map((text) => text.split(' '));

/** d documents, of which a half hold "even", and a third "third". */
export function twoLongLists(d: number): Corpus {
  return documentsOf(d, (id) => [id % 2 ? 'odd' : 'even', ...(id % 3 ? [] : ['third'])]);
}

/** Three documents that end in "rare gem", after n other words each. Half of those start with "rare". */
export function longTexts(n: number): Corpus {
  const others = unrelatedWords(n).map((word, i) => (i % 2 ? `rare${word}` : word));
  return documentsOf(3, () => [...others, 'rare', 'gem']);
}
