/** The first stage of the reader: a path becomes files. */
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { explain } from '../system/errors.ts';
import { BOOK, BOOK_FILE } from './book.ts';
import type { CorpusFile, Listing } from './corpus-file.ts';

/** What to write in place of a path, to read standard input. */
export const STDIN = '-';

/** The files that a path stands for. `encoding` is for names in a folder that are not UTF-8. */
export async function list(path: string, encoding?: string): Promise<Listing> {
  if (path === STDIN) return only([{ path: 'standard input', isStdin: true }]);
  try {
    if (path === BOOK && !existsSync(path)) return only([await fileAt(BOOK_FILE)]);
    if (!(await stat(path)).isDirectory()) return only([await fileAt(path)]);
    return await (await import('./folder.ts')).listFolder(path, encoding);
  } catch (error) {
    throw explain(error, `read ${path}`);
  }
}

function only(files: CorpusFile[]): Listing {
  return { files, skipped: [], links: [] };
}

async function fileAt(path: string): Promise<CorpusFile> {
  const found = await stat(path);
  return { path, size: found.isFile() ? found.size : undefined };
}
