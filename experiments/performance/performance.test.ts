import { expect, test } from 'vitest';
import { SAMPLE } from '../../shared/paths.ts';
import { experiment } from '../harness/testing/experiment.ts';

test('every peer gives the answers of the packed engine', () => {
  const { rows } = experiment(['peers', '--corpus', SAMPLE]);
  expect(rows('peers', 1).map((row) => row['Same answers'])).toEqual(Array(6).fill('yes'));
});

test('the libraries give the answers of the queries', () => {
  const { rows } = experiment(['queries', '--corpus', SAMPLE]);
  const compared = rows('queries');
  expect(compared.map((row) => row['Same answers'])).toEqual(Array(7).fill('yes'));
  expect(rows('queries', 1)[0].Documents).toBeGreaterThan(0);
});
