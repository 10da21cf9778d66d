import { expect, test } from 'vitest';
import { SAMPLE } from '../../shared/paths.ts';
import { experiment } from '../testing/experiment.ts';

test('every peer gives the answers of the packed engine', () => {
  const { rows } = experiment(['peers', '--corpus', SAMPLE]);
  expect(rows('peers', 1).map((row) => row['Same answers'])).toEqual(Array(6).fill('yes'));
});
