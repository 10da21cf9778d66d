import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../shared/paths.ts';
import { expectRefusal, wikisearch } from '../../../shared/testing/command.ts';
import { scratchFolder } from '../../../shared/testing/files.ts';
import { sourcesOf } from '../sources.ts';
import { checkFolder } from './check.ts';

/** The failing checks of a copy of one version, with one slip in it, held against a version. */
async function failures(copied: number, checkedAs: number, right = '', wrong = '') {
  const files = [...sourcesOf(copied)];
  expect(files.some(([, text]) => text.includes(right))).toBe(true);
  const folder = scratchFolder(
    Object.fromEntries(files.map(([name, text]) => [name, text.replace(right, wrong)])),
  );
  return (await checkFolder(folder, checkedAs)).checks.filter(({ passed }) => !passed);
}

test.each([1, 2, 3, 4, 5, 6])("the project's own Index %i passes", async (index) => {
  const { checks } = await checkFolder(join(ROOT, `index${index}`), index);
  expect(checks.filter(({ passed }) => !passed)).toEqual([]);
});

test.each([
  [2, ['answers']],
  [3, ['list of unique words']],
  [5, ['random hash', 'a new function at each doubling']],
  [6, ['table', 'table of titles', 'arrays of document numbers']],
])('the untouched starter of Index %i fails %j', async (index, names) => {
  expect((await failures(index - 1, index)).map(({ name }) => name)).toEqual(names);
});

test('exercise hands out a starter, says what fails, and never overwrites', () => {
  const folder = join(scratchFolder(), 'mine');
  expect(wikisearch(['exercise', '4', folder]).stdout).toContain(
    "fail at first: table, Java's hash, doubling, relinking.",
  );
  expect(readFileSync(join(folder, 'engine.ts'), 'utf8')).toBe(sourcesOf(3).get('engine.ts'));
  const { status, stdout } = wikisearch(['check', folder, '--index', '4', '--json']);
  expect([status, JSON.parse(stdout).passed]).toEqual([1, false]);

  const work = scratchFolder({ 'engine.ts': 'my work' });
  expectRefusal(wikisearch(['exercise', '4', work]), /engine.ts is there already/);
  expect(readFileSync(join(work, 'engine.ts'), 'utf8')).toBe('my work');
});

test('a wrong answer comes with the smallest corpus and its query', async () => {
  expect(await failures(3, 3, '.reverse()', '')).toMatchObject([
    {
      corpus: [{ words: ['ice'] }, { words: ['ice'] }],
      query: 'ice',
      expected: [{ id: 0 }, { id: 1 }],
      actual: [{ id: 1 }, { id: 0 }],
    },
  ]);
});

test('a table that never doubles fails with 128 buckets', async () => {
  const [failure] = await failures(4, 4, 'this.double();', ';');
  expect(failure).toMatchObject({ name: 'doubling', expected: 256, actual: 128 });
  expect(failure.corpus[0].words).toHaveLength(64);
});

test.each([
  ['a wrong hash', 'imul(h, 31)', 'imul(h, 33)', "Java's hash"],
  [
    'copied items',
    'this.link(item);\n        item',
    'this.link({ ...item });\n        item',
    'relinking',
  ],
])('%s is caught', async (_, right, wrong, name) => {
  expect((await failures(4, 4, right, wrong)).map((failure) => failure.name)).toEqual([name]);
});

test.each([
  ['a syntax error', 'return false;', 'return false);', /engine\.ts:37:17: Expected/],
  [
    'an exception',
    'return false;',
    'return null.word;',
    /^it throws TypeError: .*engine\.ts:37\)$/,
  ],
  ['an endless loop', 'return false;', 'for (;;);', /endless loop/],
  ['an exit', 'return false;', 'process.exit(0);', /ends the process/],
  ['no class', 'export class', 'class', /exports no class/],
])('%s gets a plain message', async (_, right, wrong, message) => {
  expect((await failures(1, 1, right, wrong))[0].problem).toMatch(message);
});
