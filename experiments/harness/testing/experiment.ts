/** Runs experiments at their smallest, and reads what they wrote. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { wikisearch } from '../../../shared/testing/command.ts';
import { corpusText, scratchFile, scratchFolder } from '../../../shared/testing/files.ts';

export function experiment(args: string[], env = {}) {
  const out = scratchFolder();
  const { status, stdout, stderr } = wikisearch(
    ['experiment', '--quick', '--budget', '60', '--out', out, ...args],
    { env },
  );
  expect([status, stderr]).toEqual([0, '']);
  const read = (file: string) => readFileSync(join(out, file), 'utf8');
  const rows = (name: string, table = 0) => JSON.parse(read(`${name}.json`)).tables[table].rows;
  return { out, stdout, read, rows };
}

/** Six words, of which "an" and "c0" collide in Java. */
export function tinyCorpus(name?: string) {
  return scratchFile(corpusText(['An Age.\nc0 . an', 'Snow.\nc0']), name);
}
