/** Temporary files, which are removed afterwards, even if the run is interrupted. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onInterruption } from '../../shared/system/interruption.ts';

export async function withScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'wikisearch-'));
  // A child that was just killed may hold its files for a moment more.
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  const release = onInterruption(remove);
  try {
    return await use(folder);
  } finally {
    remove();
    release();
  }
}

/** Lends out the path of a file that does not exist yet. */
export function withScratchFile<T>(use: (path: string) => Promise<T>): Promise<T> {
  return withScratchFolder((folder) => use(join(folder, 'scratch')));
}
