import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadModule } from '../../../shared/learner/load-module.ts';
import { scratchFolder } from '../../../shared/testing/files.ts';
import { STAGES } from '../stages.ts';
import { checksFor } from './checks/by-stage.ts';
import { randomHash, redrawing } from './checks/randomness.ts';
import { largeTable } from './checks/sizes.ts';
import { universality } from './checks/universality.ts';
import { examine } from './examine.ts';
import { reportText } from './report-text.ts';
import { RIGHT, RIGHT_FAMILIES } from './testing/right-solutions.ts';
import { bodyOf, ours } from './testing/solution.ts';
import { WRONG } from './testing/wrong-solutions.ts';
import { WRONG_STEPS } from './testing/wrong-steps.ts';
import { scoreOf } from './score.ts';
import { readTexts } from './texts.ts';
import { patient, processorSeconds } from './time-limit.ts';

const texts = await readTexts();
/** The book takes most of the time, so here the checks get its first pages. */
const checksOf = (index) => checksFor({ index }, { ...texts, book: texts.book.slice(0, 1) });

async function outcomesOf(files, index, checks = checksOf(index), settings = {}) {
  const load = () => loadModule(join(scratchFolder(files), 'engine.ts')).then(patient);
  const outcomes = [];
  for await (const outcome of examine(load, checks, {
    index,
    clock: processorSeconds,
    ...settings,
  }))
    outcomes.push(outcome);
  return outcomes;
}

const failing = (outcomes) => outcomes.filter(({ passed }) => !passed);

describe('right solutions pass', () => {
  const OURS = STAGES.map((stage) => [`our own ${stage}`, stage, ours(stage)]);
  test.each([...OURS, ...RIGHT])('%s', async (_, version, files) => {
    expect(failing(await outcomesOf(files, version))).toEqual([]);
  });

  test.each(RIGHT_FAMILIES)('%s', async (_, files) => {
    const checks = [randomHash, redrawing, universality, largeTable([])];
    expect(failing(await outcomesOf(files, 5, checks))).toEqual([]);
  });
});

describe.each(Object.entries({ ...WRONG, ...WRONG_STEPS }))('"%s" catches', (name, solutions) => {
  test.each(solutions)('%s', async (_, version, files, says) => {
    const checks = checksFor({ index: version }, texts).filter((check) => check.name === name);
    const outcomes = await outcomesOf(files, version, checks, { secondsToShrink: 0 });
    expect(failing(outcomes)).toMatchObject([{ name }]);
    const text = reportText(failing(outcomes));
    expect(text.replaceAll('\n', ' ')).toMatch(says);
    expect(text).not.toMatch(/endless loop/);
  });
});

test('a wrong answer comes with the smallest corpus and its query', async () => {
  const [, answers] = await outcomesOf(ours(3, ['.reverse()', '']), 3);
  expect(answers).toMatchObject({
    corpus: [{ words: ['ice'] }, { words: ['ice'] }],
    query: 'ice',
    expected: [{ id: 0 }, { id: 1 }],
    actual: [{ id: 1 }, { id: 0 }],
  });
});

test('a table that never doubles fails with 128 buckets, and gets no large corpus', async () => {
  const [first, ...rest] = failing(await outcomesOf(ours(4, ['this.double();', ';']), 4));
  expect(first).toMatchObject({ name: 'doubling', expected: 256, actual: 128 });
  expect(first.corpus[0].words).toHaveLength(64);
  expect(rest).toMatchObject([{ name: 'a large table', problem: 'not run', needs: 'doubling' }]);
});

test('scores order the work as a teacher would', async () => {
  const UNFILLED = [
    [/\.fill\(null\)/g, ''],
    [/item !== null/g, 'item'],
    [/item === null/g, '!item'],
  ];
  const works = [
    ours(4),
    ours(4, ...UNFILLED),
    ours(4, ['this.double();', ';']),
    ours(4, ['& (m - 1);', '% m;']),
    ours(3),
    ours(4, bodyOf('add', ''), bodyOf('search', 'return [];')),
  ];
  const outcomes = [];
  for (const files of works)
    outcomes.push(await outcomesOf(files, 4, checksOf(4), { secondsToShrink: 0 }));
  const [right, unfilled, neverDoubles, crashes, starter, stub] = outcomes.map((own) =>
    scoreOf(own, outcomes[4]),
  );
  expect([right, starter, stub]).toEqual([1, 0, 0]);
  expect(unfilled).toBeGreaterThan(0.85);
  expect([unfilled > neverDoubles, neverDoubles > crashes, crashes > 0]).toEqual([
    true,
    true,
    true,
  ]);
});

test('two long values are shown where they differ', () => {
  const words = Array.from({ length: 200 }, (_, i) => `w${i}`);
  const text = reportText([
    { name: 'x', question: 'y', expected: words, actual: words.with(90, 'lost') },
  ]);
  expect(text).toMatch(/expected .*"w90".*\n.*actual .*"lost"/);
});

test('the untouched starter of Index 5 fails first on its long chain', async () => {
  const [first] = failing(await outcomesOf(ours(4), 5));
  expect(first).toMatchObject({ name: 'random hash', question: 'the longest chain', actual: 256 });
});

test.each([
  ['a syntax error', 'return false;', 'return false);', /engine\.ts:\d+:17: Expected/],
  ['an exception', 'return false;', 'return null.word;', /^it throws TypeError: .*engine\.ts:\d+/],
  ['no class', 'export class', 'class', /exports no class/],
])('%s gets a plain message', async (_, right, wrong, message) => {
  expect(failing(await outcomesOf(ours(1, [right, wrong]), 1))[0].problem).toMatch(message);
});
