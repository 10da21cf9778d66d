import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends out the path of a temporary file, which is removed afterwards. */
export async function withScratchFile<T>(use: (path: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'wikisearch-'));
  try {
    return await use(join(folder, 'scratch'));
  } finally {
    await rm(folder, { recursive: true });
  }
}
