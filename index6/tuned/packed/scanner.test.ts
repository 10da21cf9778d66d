/** The byte scanner and the string rules must agree on every input. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { WORD_RULES, wordsOf } from '../../../shared/words.ts';
import { Batch, WORDS_PER_BATCH } from './batch.ts';
import { scan, scanWord, stretches, wordsLeft } from './scanner.ts';

const JAVA_SPACES =
  '\t\n\v\f\r\x1c\x1d\x1e\x1f \u1680\u2000\u2006\u2008\u200a\u2028\u2029\u205f\u3000';
const AWKWARD = [
  ...JAVA_SPACES,
  ..."\u00a0\u2007\u202f\ufeff\u0085\0.,!?'-=<:İẞßΣσςǅﬁ\u212a\u0301\u0338’🦊東aZ9",
];
const piece = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...AWKWARD) },
  { weight: 4, arbitrary: fc.string({ unit: 'binary-ascii', maxLength: 20, size: 'max' }) },
  { weight: 2, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  { weight: 1, arbitrary: fc.nat(9000).map((length) => 'Wo'.repeat(length).slice(length)) },
);
const texts = (maxLength) =>
  fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));

const wordsIn = (batch) => Array.from({ length: batch.count }, (_, i) => batch.word(i));
const entriesOf = (batch) => [...batch.entries.subarray(0, batch.used)];

describe.each(WORD_RULES)('under the %s rule', (rule) => {
  // It is used again and again, as in an engine, so that what one text leaves behind can show.
  const batch = new Batch();

  function expectPacked(words) {
    const expected = new Batch();
    for (const word of words) expected.push(word);
    expect(entriesOf(batch).join()).toBe(entriesOf(expected).join());
  }

  function expectSameWords(text) {
    const words = [];
    for (const stretch of stretches(Buffer.from(text), rule)) {
      const leftovers = scan(stretch, rule, batch);
      const inOrder = wordsIn(batch);
      for (const leftover of leftovers.reverse())
        inOrder.splice(leftover.place, 0, ...wordsLeft(stretch, [leftover], rule));
      words.push(...inOrder);
      expectPacked(wordsIn(batch));
      expect(batch.count).toBeLessThanOrEqual(WORDS_PER_BATCH);
    }
    expect(words).toEqual(wordsOf(text, rule));
  }

  test('a text gives the same words, in the same order', () => {
    fc.assert(fc.property(texts(40), expectSameWords), { seed: 4, numRuns: 500 });
  });

  test('so does every pair of awkward characters, also where a stretch ends', () => {
    const pairs = AWKWARD.flatMap((a) => AWKWARD.map((b) => `A${a}${b}B ${a}${b} `));
    for (const pair of pairs) expectSameWords(pair);
    for (let shift = 0; shift < 12; shift++) expectSameWords(' '.repeat(shift) + pairs.join(''));
    for (let shift = 4085; shift < 4100; shift++)
      expectSameWords(`${' '.repeat(shift)}ΟΣ'Σ.Α =\u0338 🦊`);
  });

  test('so does a stretch that is as long or as crowded as it can be', () => {
    for (let length = 8180; length < 8200; length++) expectSameWords(`A ${'W'.repeat(length)}. b`);
    expectSameWords('a '.repeat(10_000));
  });

  test('a query gives the same word, or is left to the string rule', () => {
    const property = fc.property(texts(2), (query) => {
      if (scanWord(query, rule, batch)) expectPacked(wordsOf(query, rule));
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
    expect(scanWord('Einstein', rule, batch)).toBe(true);
  });
});
