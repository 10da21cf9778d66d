import { expect, test } from 'vitest';
import { SAMPLE } from '../../shared/paths.ts';
import { experiment } from '../harness/testing/experiment.ts';

test('every peer gives the answers of the packed engine', () => {
  const { rows } = experiment(['peers', '--corpus', SAMPLE]);
  expect(rows('peers', 1).map((row) => row['Same answers'])).toEqual(Array(6).fill('yes'));
});

test('the libraries and the scan give the answers of the queries', () => {
  const { rows } = experiment(['queries', '--corpus', SAMPLE]);
  const compared = [...rows('queries'), ...rows('queries', 1)];
  expect(compared.map((row) => row['Same answers'])).toEqual(Array(8).fill('yes'));
  expect(compared.at(-1).Documents).toBeGreaterThan(0);
});

test('a scan of the file gives the answers of the built and the loaded index', () => {
  const { rows } = experiment(['scale', '--corpus', SAMPLE]);
  const agreed = expect.stringMatching(/^(\d\d) of \1$/);
  expect(rows('scale')).toMatchObject(Array(2).fill({ n: 797, 'Answers as in the scan': agreed }));
});
