import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { differentWords } from '../../../shared/testing/cases.ts';
import { InputError } from '../../../shared/system/errors.ts';
import { randomSource } from '../../../shared/random.ts';
import {
  hasRealFiles,
  realFile,
  scratchFile,
  scratchFolder,
} from '../../../shared/testing/files.ts';
import { wikisearch } from '../../../shared/testing/command.ts';
import { index4With } from '../../../shared/testing/learner.ts';
import { fnv1a, jjhash, PerfectHash } from '../functions/index.ts';
import { experiment, tinyCorpus } from '../../harness/testing/experiment.ts';
import { chiSquaredRatio, randomBand } from './chi-squared.ts';
import { drawsAbove, drawsOf, sizesFor } from './quality.ts';
import { loadCandidate, TRULY_RANDOM } from '../inputs/candidates.ts';
import { readVocabulary } from '../inputs/vocabulary.ts';

test.each([
  [256, 256],
  [1000, 2 ** 14],
])('a band for nine random tables in ten holds about so many, with n = %i and m = %i', (n, m) => {
  const random = randomSource(1);
  const { low, high } = randomBand(n, m, 0.1);
  const ratios = Array.from({ length: 1000 }, () =>
    chiSquaredRatio(
      new Uint32Array(n).map(() => random() % m),
      m,
    ),
  );
  expect(ratios.filter((ratio) => ratio >= low && ratio <= high).length / 1000).toBeCloseTo(
    0.91,
    1,
  );
});

test('a random function is above the band less than once in 100', () => {
  const sizes = sizesFor(64);
  const seeds = Array.from({ length: 1000 }, (_, seed) => seed);
  const draws = drawsOf(TRULY_RANDOM, differentWords(64), sizes, seeds);
  expect(drawsAbove(draws, sizes)).toMatch(/^\d of 1000$/);
});

test('one bad draw counts against a family, however good the others are', () => {
  const sizes = sizesFor(500).slice(9, 10);
  let drawn = 0;
  const draw = (m, random) => (drawn++ === 3 ? () => 0 : () => random() % m);
  const draws = drawsOf({ name: '', draw }, differentWords(500), sizes, [1, 2, 3, 4, 5]);
  expect(drawsAbove(draws, sizes)).toBe('1 of 5');
});

test("the lab's experiments run on a word list, with a function of one's own", () => {
  const list = scratchFile(`\ufeff${differentWords(600).join('\r\n')}\n\n w1 `);
  const mine = scratchFile('export default (word: string): number => word.length;', 'mine.ts');
  const names = ['longest-chain', 'hash-quality', 'universality', 'adversary', 'perfect-hash'];
  const flags = ['--corpus', tinyCorpus(), '--word-list', list, '--hash-module', mine];
  const { rows, read } = experiment([...names, ...flags]);

  expect(rows('longest-chain')).toMatchObject([{ n: 6, 'Index 4': 2, 'Index 5': 1 }]);
  expect(rows('hash-quality', 1).at(-1)).toMatchObject({ i: 30, n: 600 });
  for (const bad of rows('hash-quality').slice(-2))
    expect(bad['Sizes above the band']).toBeGreaterThan(20);
  const regular = rows('hash-quality', 2).map((row) => row['Draws above the band']);
  expect(regular.slice(0, 3)).toEqual(['0 of 1', '1 of 1', '1 of 1']); // Random, H3 and H4
  expect(read('hash-quality.svg')).toContain('mine.ts');
  expect(
    rows('universality')
      .filter((row) => row.Universal !== 'holds')
      .map((row) => row.Family),
  ).toEqual(["The thesis's H5", 'Java']);
  expect(rows('adversary')[1]['Index 4, longest chain']).toBe(512);
  expect(rows('perfect-hash').map((row) => row['Words found'])).toEqual([600, 600, 600]);
});

test('look-ups times the hits and the misses of an engine, unless it answers wrongly', () => {
  const out = scratchFolder();
  const flags = ['--quick', '--budget', '60', '--corpus', tinyCorpus(), '--out', out];
  const engines = ['--index', '5', '--index', index4With('reverses').folder];
  expect(wikisearch(['experiment', 'look-ups', ...flags, ...engines]).status).toBe(1);
  const cells = { 'Index 5': { unit: 'ms' }, reverses: { gap: 'wrong answers' } };
  expect(JSON.parse(readFileSync(join(out, 'look-ups.json'), 'utf8')).tables[0].rows).toMatchObject(
    [
      { Figure: 'hit', ...cells },
      { Figure: 'miss', ...cells },
    ],
  );
});

test.each([
  ['export default (word => 1;', /cannot load .*mine.ts:1:26: Expected/],
  ['export const hash = 1;', /must have a default export/],
  ['export default () => 0.5;', /fails on .*it gives 0.5/],
  ['export default () => { throw new Error("oops"); };', /throws Error: oops .*mine.ts:1/],
])('the module %j is refused', async (code, cause) => {
  const refusal = await loadCandidate(scratchFile(code, 'mine.ts'), ['ice']).catch(
    (error) => error,
  );
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(cause);
});

describe.skipIf(!hasRealFiles)('on the real file 1 (set WIKISEARCH_CORPUS_DIR)', () => {
  const vocabulary = () => readVocabulary({ source: { path: realFile() } });

  test('the χ² ratios are those of an independent program', async () => {
    const words = await vocabulary();
    const sizes = sizesFor(words.length).filter(({ i }) => [16, 18, 20, 30].includes(i));
    const ratios = (fixed) =>
      drawsOf({ fixed }, words, sizes, [])[0].map((ratio) => Number(ratio.toFixed(8)));
    expect(ratios(fnv1a)).toEqual([1.00288079, 1.00049896, 1.00071943, 1.0000096]);
    expect(ratios(jjhash)).toEqual([1.0021472, 1.00017237, 1.0007723, 1.0000096]);
  });

  test.each([2, 3])(
    'a perfect hash with %i functions numbers the 37,170 words',
    async (functions) => {
      const words = await vocabulary();
      const table = new PerfectHash(words, { functions, seed: 1 });
      expect(words.filter((word, i) => table.hash(word) === i)).toHaveLength(37_170);
    },
  );
});
