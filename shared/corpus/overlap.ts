/** Keeps an output file away from the corpus that it is made from. */
import { realpath, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError } from '../errors.ts';
import type { CorpusPath } from './reader.ts';

/** Links give one file many names, so files are compared by what they are, and not by name. */
export async function refuseToWriteOver(corpus: CorpusPath, out: string): Promise<void> {
  for (const path of [corpus].flat()) await refuseOverlap(path, out);
}

async function refuseOverlap(corpus: string, out: string): Promise<void> {
  const target = await identityOf(corpus);
  if (target === undefined) return;
  if (target === (await identityOf(out)))
    throw new InputError(`cannot write ${out}: it is the corpus`);
  const real = await realpath(out).catch(() => resolve(out));
  for (let folder = real; folder !== dirname(folder);) {
    folder = dirname(folder);
    if (target === (await identityOf(folder)))
      throw new InputError(`cannot write ${out}: it lies inside the corpus`);
  }
}

function identityOf(path: string): Promise<string | undefined> {
  return stat(path, { bigint: true }).then(
    ({ dev, ino }) => `${dev}:${ino}`,
    () => undefined,
  );
}
