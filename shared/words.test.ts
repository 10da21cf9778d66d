import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from './system/paths.ts';
import { WORD_RULES, wordsOf } from './words.ts';

test.each([
  ['Hello, World!', ['hello', 'world']],
  ['U.S. wait... ?! . (Catalan:', ['u.s', 'wait..', '?', '(catalan:']],
  ['a\u3000b\x1fc\u2028d', ['a', 'b', 'c', 'd']],
  ['10\u00a0km a\u2007b c\u202fd e\u0085f', ['10\u00a0km', 'a\u2007b', 'c\u202fd', 'e\u0085f']],
  ['NU\u0301RIA 🦊', ['núria', '🦊']],
])('the thesis rule cuts %j', (text, words) => {
  expect(wordsOf(text, 'thesis')).toEqual(words);
});

test.each([
  ['(Catalan: baker’s 10\u00a0km', ['catalan', 'baker', 's', '10', 'km']],
  ['ΚΌΣΜΟΣ κόσμος', ['κόσμοσ', 'κόσμοσ']],
  ['Straße STRASSE STRAẞE ﬁn', ['strasse', 'strasse', 'strasse', 'fin']],
  ['ılık ilik', ['ılık', 'ilik']],
  ['हिन्दी NU\u0301RIA ❤️', ['हिन्दी', 'núria']],
])('the unicode rule cuts %j', (text, words) => {
  expect(wordsOf(text, 'unicode')).toEqual(words);
});

test.each(WORD_RULES)('the %s rule takes a word of ten million letters', (rule) => {
  expect(wordsOf('ж'.repeat(1e7), rule).map((word) => word.length)).toEqual([1e7]);
});

test('a stored word does not keep its text alive', () => {
  const script = `
    import { wordsOf } from 'wikisearch/shared';
    const kept = Array.from({ length: 50 }, (_, i) => wordsOf('characterisation' + i + ' '.repeat(1e6))[0]);
    gc();
    console.log(process.memoryUsage().heapUsed, kept.length);`;
  const output = execFileSync(
    process.execPath,
    ['--expose-gc', '--input-type=module', '-e', script],
    { cwd: ROOT },
  );
  expect(parseInt(`${output}`)).toBeLessThan(25e6); // the texts are 50 MB
});
