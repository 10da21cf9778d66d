import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { corpusText, scratchFile } from '../../shared/testing/files.ts';
import { WORD_RULES, wordsOf } from '../../shared/words.ts';
import { QueryIndex } from './engine.ts';
import { DEEPEST } from './parser.ts';

const indexOf = (texts, words?) => QueryIndex.build(scratchFile(corpusText(texts)), { words });
const ids = async (index, query) => (await index.query(query)).map(({ id }) => id);

describe.each(WORD_RULES)('under the %s rule', (rule) => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'ж'), minLength: 1, maxLength: 4 });
  const rarely = fc.oneof(
    { weight: 4, arbitrary: word },
    { weight: 1, arbitrary: fc.tuple(word, word, word).map((w) => w.join('')) },
  );

  /** A query's text, and the brute-force test of a document's words. */
  const some = (spell, test) =>
    rarely.map((w) => [spell(w), (words) => words.some((x) => test(x, w))]);
  const { query } = fc.letrec((tie) => ({
    query: fc.oneof(
      { maxDepth: 4 },
      some(
        (w) => w.toUpperCase(),
        (x, w) => x === w,
      ),
      some(
        (w) => `${w}*`,
        (x, w) => x.startsWith(w),
      ),
      some(
        (w) => `*${w}`,
        (x, w) => x.endsWith(w),
      ),
      some(
        (w) => `*${w}*`,
        (x, w) => x.includes(w),
      ),
      fc
        .tuple(word, word)
        .map(([a, b]) => [
          `"${a} ${b}"`,
          (words) => words.some((x, i) => x === a && words[i + 1] === b),
        ]),
      tie('query').map(([text, holds]) => [`NOT ${text}`, (words) => !holds(words)]),
      ...[' ', ' AND ', ' OR '].map((operator) =>
        fc
          .array(tie('query'), { minLength: 2, maxLength: 3 })
          .map((parts) => [
            `(${parts.map(([text]) => text).join(operator)})`,
            (words) => parts[operator === ' OR ' ? 'some' : 'every'](([, holds]) => holds(words)),
          ]),
      ),
    ),
  }));

  test('random queries agree with a scan of every document', async () => {
    const text = fc.array(fc.tuple(rarely, fc.constantFrom(' ', ', ', '\n', '-')), {
      minLength: 1,
      maxLength: 14,
      size: 'max',
    });
    const texts = fc.sample(text, { seed: 8, numRuns: 900 }).map((pairs) => pairs.flat().join(''));
    const index = await indexOf(texts, rule);
    const documents = texts.map((text) => wordsOf(text, rule));
    const property = fc.asyncProperty(query, async ([text, holds]) => {
      const expected = documents.flatMap((words, id) => (holds(words) ? [id] : []));
      expect((await ids(index, text)).join()).toBe(expected.join());
    });
    await fc.assert(property, { seed: 83, numRuns: 200 });
  });
});

test.each([
  ['a OR b c', [0, 1, 2]],
  ['NOT a b', [2]],
  ['NOT a OR c', [1, 2, 3]],
  ['a or b', [0]],
  ['"AND"', [3]],
  ['warning:', [3]],
  ['c . ?', [1, 2]],
  ['.', []],
  ['', []],
  ['U.*', [1]],
  ['*U.S.', [1]],
  ['"(sic)"', [2]],
  ['ΚΟΣ*', [3]],
  ['*Σ', [3]],
  ['"and b"', []],
])('%j finds %j', async (query, expected) => {
  const index = await indexOf(['a or b', 'a c U.S.', 'b c (sic) up', 'Warning: and ΚΟΣΜΟΣ']);
  expect(await ids(index, query)).toEqual(expected);
});

test('a term that the rule cuts in several needs them all', async () => {
  const index = await indexOf(['e-mailing', 'mailing', 'the mail'], 'unicode');
  expect([await ids(index, 'E-mail*'), await ids(index, '*e-mail')]).toEqual([[0], [2]]);
});

test('a word of 20,000 letters is found by its inside', async () => {
  const long = `${'ab'.repeat(5000)}graph${'a'.repeat(9995)}`;
  const index = await indexOf([long, 'graphic', 'aaaa']);
  expect(await ids(index, '*bgrapha*')).toEqual([0]);
  expect(await ids(index, '*aaaa')).toEqual([0, 2]);
  expect(await ids(index, `${long}*`)).toEqual([0]);
});

test.each([
  ['(ice', 'this ( is never closed, at column 1: ▶(ice'],
  ['ice AND', 'a word is missing, at column 8: ice AND▶'],
  ['🦊 "ice', 'this " is never closed, at column 3: 🦊 ▶"ice'],
  ['*', 'a * needs letters beside it, at column 1: ▶*'],
  ['i*e', 'a * can only start or end a word, at column 2: i▶*e'],
  ['ice)', 'this ) closes nothing, at column 4: ice▶)'],
  ['OR ice', 'a word is missing, at column 1: ▶OR ice'],
  ['()', 'a word is missing, at column 2: (▶)'],
])('%j is refused', async (query, message) => {
  await expect((await indexOf(['ice'])).query(query)).rejects.toThrow(message);
});

test('nesting has a limit, and length has none', async () => {
  const index = await indexOf(['ice']);
  expect(await ids(index, `${'('.repeat(DEEPEST)}ice${')'.repeat(DEEPEST)}`)).toEqual([0]);
  for (const opening of ['(', 'NOT ']) {
    await expect(index.query(opening.repeat(1e6))).rejects.toThrow(
      /^nested more than 100 deep.{0,90}$/,
    );
  }
  expect(await ids(index, `${'ice OR '.repeat(50_000)}snow`)).toEqual([0]);
});
