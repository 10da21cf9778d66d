import { expect, test } from 'vitest';
import { SAMPLE } from '../../shared/paths.ts';
import { experiment } from '../harness/testing/experiment.ts';

const ALL = /^([1-9]\d*) of \1$/;

test('every peer that is installed gives the answers of the packed engine', () => {
  const [, ...peers] = experiment(['peers', '--corpus', SAMPLE]).rows('peers', 1);
  const installed = peers.filter((row) => !row.Common.gap?.startsWith('install'));
  expect(installed.length).toBeGreaterThanOrEqual(5);
  for (const row of installed) expect(row['Same answers'], row.Contender).toMatch(ALL);
});

test('the libraries give the answers of the queries', () => {
  const { rows } = experiment(['queries', '--corpus', SAMPLE]);
  expect(rows('queries').map((row) => row['Same answers'])).toEqual(Array(7).fill('2 of 2'));
  expect(rows('queries', 1)[0].Documents).toBeGreaterThan(0);
  expect(rows('queries', 1)[0]['Same answers']).toBe('1 of 1');
});
