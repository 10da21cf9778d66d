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
