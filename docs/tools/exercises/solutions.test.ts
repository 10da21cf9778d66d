import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../shared/testing/files.ts';
import { checksFor } from './checks/by-version.ts';
import { randomHash, redrawing } from './checks/randomness.ts';
import { largeTable } from './checks/sizes.ts';
import { universality } from './checks/universality.ts';
import { examine } from './examine.ts';
import { reportText } from './report-text.ts';
import { RIGHT, RIGHT_FAMILIES } from './testing/right-solutions.ts';
import { ours } from './testing/solution.ts';
import { WRONG } from './testing/wrong-solutions.ts';

async function outcomesOf(files, version, checks = checksFor(version), settings = {}) {
  const outcomes = [];
  for await (const outcome of examine(scratchFolder(files), version, checks, settings))
    outcomes.push(outcome);
  return outcomes;
}

const failing = (outcomes) => outcomes.filter(({ passed }) => !passed);

describe('right solutions pass', () => {
  const OURS = [1, 2, 3, 4, 5, 6].map((version) => [`Index ${version}`, version, ours(version)]);
  test.each([...OURS, ...RIGHT])('%s', async (_, version, files) => {
    expect(failing(await outcomesOf(files, version))).toEqual([]);
  });

  test.each(RIGHT_FAMILIES)('%s', async (_, files) => {
    const checks = [randomHash, redrawing, universality, largeTable([])];
    expect(failing(await outcomesOf(files, 5, checks))).toEqual([]);
  });
});

describe.each(Object.entries(WRONG))('"%s" catches', (name, solutions) => {
  test.each(solutions)('%s', async (_, version, files, says) => {
    const checks = checksFor(version).filter((check) => check.name === name);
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
