import { expect, test } from 'vitest';
import { wordsOf } from '../words.ts';
import { hintFor } from './hints.ts';

const TEXT = 'A cat and a dog (Catalan: the baker’s "motto" in 北京市';

function hint(query, { rule = 'thesis', isQueryLanguage = false, found = false } = {}) {
  const finds = (other) =>
    wordsOf(isQueryLanguage ? other.slice(1, -1) : other, rule).every((word) =>
      wordsOf(TEXT, rule).includes(word),
    );
  return hintFor(query, found, { rule, isQueryLanguage, finds });
}

test.each(['zebra', 'cat zebra', 'ca', 'x-ray', 'c++', '2 * 3', 'OR', 'cat - zebra', '...'])(
  'nothing is known about a miss of %s, so nothing is said',
  async (query) => {
    expect(await hint(query)).toBeUndefined();
    expect(await hint(query, { isQueryLanguage: true })).toBeUndefined();
  },
);

test.each([
  ['catalan', '(catalan:'],
  ['Baker', 'baker’s'],
  ['motto', '"motto"'],
  ['dog;', 'dog'],
])('punctuation is blamed for %s, since the text has %s', async (query, spelling) => {
  expect(await hint(query)).toBe(`the text has ${spelling}, which --words unicode would find`);
});

test.each([
  ['ca*', 'wildcards'],
  ['*ism cat', 'wildcards'],
  ['"a dog"', 'phrases'],
  ['“a dog”', 'phrases'],
  ['cat OR dog', 'AND, OR and NOT'],
  ['cat -dog', 'AND, OR and NOT'],
])('search points %s to query, even after a hit', async (query, feature) => {
  for (const found of [false, true]) {
    const expected = `only "wikisearch query" knows ${feature}`;
    expect(await hint(query, { rule: 'unicode', found })).toBe(expected);
    expect(await hint(query, { rule: 'unicode', found, isQueryLanguage: true })).toBeUndefined();
  }
});

test.each([
  ['cat -dog', 'cat NOT dog'],
  ['!dog', 'NOT dog'],
  ['+cat +dog', 'cat dog'],
  ['cat | dog', 'cat OR dog'],
  ['cat||dog', 'cat OR dog'],
  ['cat -(dog | x-ray)', 'cat NOT (dog OR x-ray)'],
  ['“a dog” -„a cat“', '"a dog" NOT "a cat"'],
  ['« a dog » ‘the baker’s dog’', '"a dog" "the baker’s dog"'],
  ['"a -dog | “cat”" -cat', '"a -dog | “cat”" NOT cat'],
])("under the thesis's rule, query is told to write %s as %s", async (query, meant) => {
  expect((await hint(query, { isQueryLanguage: true })).split(': write ')[1]).toBe(meant);
  expect(await hint(query, { isQueryLanguage: true, found: true })).toBeUndefined();
});

test('a miss in a script without spaces points to the natural rule, unless that is in use', async () => {
  expect(await hint('北京', { rule: 'unicode' })).toMatch('--words natural');
  expect(await hint('南京', { rule: 'natural' })).toBeUndefined();
});

test('a query that arrived in another encoding is told so', async () => {
  expect(await hint('caf\ufffd')).toMatch('not UTF-8');
});
