/** Every experiment at a tiny size. Counts are asserted exactly, and times never. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAMPLE } from '../../shared/paths.ts';
import { expectRefusal, wikisearch } from '../../shared/testing/command.ts';
import { scratchFile, scratchFolder } from '../../shared/testing/files.ts';
import { experiment, tinyCorpus } from '../harness/testing/experiment.ts';

test("the thesis's experiments give their counts, in every format", ({ skip }) => {
  skip(process.platform === 'win32', 'Windows allows no file of the name that is used here');
  const names = [
    'counts',
    'build-time',
    'search-time',
    'collisions',
    'load-factor',
    'hash-time',
    'memory',
    'complexity',
  ];
  const { out, rows, read } = experiment([
    ...names,
    '--corpus',
    tinyCorpus('=1+1 <img src=x>|\x1b.txt'),
  ]);

  expect(rows('counts')).toMatchObject([
    { Figure: 'by the text', n: 6, V_w: 4, V_d: 5, m: 128 },
    { Figure: 'the published way', n: 9, V_w: 7, V_d: 8, m: 128 },
  ]);
  expect(rows('collisions')).toMatchObject([
    { Keys: 4, Java: 1 },
    { Keys: 6, Java: 0 },
  ]);
  for (const name of ['build-time', 'search-time', 'hash-time'])
    expect(rows(name).at(-1).n).toBe(6);
  expect(rows('complexity')).toHaveLength(21);

  const files = readdirSync(out);
  for (const name of names)
    expect(files).toEqual(expect.arrayContaining([`${name}.csv`, `${name}.md`]));
  expect(read('counts.csv')).toContain("'=1+1 <img src=x>|\\u001b.txt");
  expect(read('counts.md')).toContain('=1+1 \\<img src=x\\>\\|');
  expect(read('report.html')).toMatch(/&#60;img src=x.*<svg/s);
  expect(read('report.html')).not.toContain('<img');
});

test('a cell past its budget says so, and the run goes on', () => {
  const corpus = scratchFile('ice '.repeat(100_000));
  const { rows } = experiment(['hash-time', 'counts', '--budget', '0.001', '--corpus', corpus]);
  expect(rows('hash-time')[0].H3).toEqual({ gap: 'over 0.001 s' });
  expect(rows('counts')[0].n).toBe(100_000);
});

test('a missing file gets a stand-in, which is marked', () => {
  const env = { XDG_CACHE_HOME: scratchFolder() };
  const { rows, stdout } = experiment(['counts', '--corpus-dir', scratchFolder()], env);
  expect(rows('counts').map(({ Corpus }) => Corpus)).toEqual(Array(3).fill('file 1 (generated)'));
  expect(stdout).toContain('reproduce nothing');
});

describe('refuses', () => {
  test.each([
    [['count'], /no experiment "count"; there are counts/],
    [['counts', '--files', '0-3'], /from 1 to 10/],
    [['counts', '--corpus', 'nowhere'], /cannot read nowhere/],
    [['counts', '--corpus-dir', 'nowhere'], /no corpus folder nowhere/],
    [['counts', '--out', join(SAMPLE, 'below')], /cannot make the folder/],
  ])('%j', (args, cause) => {
    expectRefusal(wikisearch(['experiment', '--out', scratchFolder(), ...args]), cause);
  });
});
