import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFile } from '../../shared/testing/files.ts';
import { runCell } from './cell.ts';
import { taskOf } from './task.ts';

test('a job may be longer than any command line', async () => {
  const measure = async (job) => job.length;
  const module = pathToFileURL(scratchFile(`export const measure = ${measure};`, 'task.mjs')).href;
  expect(await runCell(taskOf(module, measure), 'é'.repeat(3e6), { seconds: 60 })).toBe(3e6);
});
