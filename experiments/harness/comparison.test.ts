import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wikisearch } from '../../shared/testing/command.ts';
import { scratchFile } from '../../shared/testing/files.ts';
import { index4With, mapEngine } from '../../shared/testing/learner.ts';
import { VERSION_IDS } from '../versions.ts';
import { comparisonRows } from './comparison.ts';
import { entrantsOf, guestsOf } from './entrants.ts';

test('compare has a row for each engine, and one that is at fault costs only its own', () => {
  const folders = [mapEngine(), index4With('exits').folder, index4With('shares').folder];
  const flags = ['1', 'packed', ...folders].flatMap((index) => ['--index', index]);
  const { status, stdout, stderr } = wikisearch(['compare', ...flags, 'Mersenne']);
  const rows = stdout.split('\n').map((line) => line.split(/ *│ */).slice(1, -1));
  const time = expect.stringMatching(/^[\d.]+ [nµm]?s$/);
  expect(rows.filter((row) => row.length > 0).slice(1)).toEqual([
    ['Index 1', 'list of every word', time, time, '797', 'found'],
    ['Packed', 'a few large arrays', time, time, '0', '1 document'],
    ['map', 'your own', time, time, 'no view', '1 document'],
    ['exits', 'your own', 'crashes', '', '', ''],
    ['shares', 'your own', 'wrong answers', '', '', ''],
  ]);
  expect(stdout).toMatch(/\n {2}Mersenne prime\n$/);
  expect(stderr).toMatch(
    /exits cannot be measured: it ends the process\n.*shares shares its words/,
  );
  expect(status).toBe(1);
});

test('the cells read the column that was chosen', () => {
  const corpus = ['--corpus', scratchFile('id,abstract\nA,ice\nB,snow'), '--column', 'abstract'];
  const { stdout } = wikisearch(['compare', '--index', 'packed', ...corpus, 'snow']);
  expect(stdout).toMatch(/1 document.*\n {2}B\n$/s);
});

test('an edited version that disagrees with the last one is marked', () => {
  const row = (index, reply) => {
    const time = { median: 1 };
    return { index, name: '', result: { build: time, objects: 0, searches: [{ time, reply }] } };
  };
  const rows = comparisonRows([
    row('1', { found: false }),
    row('4', { found: true, documents: ['B', 'A'] }),
    row('packed', { found: true, documents: ['A', 'B'] }),
  ]);
  const answers = rows.map((cells) => cells.at(-1));
  expect(answers).toEqual(['not found (differs)', '2 documents (differs)', '2 documents']);
});

test('a folder comes after every version, or after those that are named', () => {
  const indexes = (flags) => entrantsOf(flags).map(({ index }) => index);
  expect(indexes(['mine'])).toEqual([...VERSION_IDS, 'mine']);
  expect(indexes(['mine', '5', './mine/', '3'])).toEqual(['3', '5', './mine/']);
});

test('no folder takes the label of another, or of a column of ours', () => {
  const folders = [join('ann', 'work'), join('bo', 'work'), join('x', 'Java'), './4', 'trie/'];
  expect(guestsOf(folders).map(({ name }) => name)).toEqual([
    ...folders.slice(0, 2),
    'Java/',
    '4/',
    'trie',
  ]);
});
