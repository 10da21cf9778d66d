/**
 * A corpus as version 1 read it: every file in the thesis's format, plain or gzipped, and all in one
 * encoding. Today's reader knows more formats, and would find other documents in the same bytes.
 */
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { toUtf8 } from '../../../../shared/corpus/encoding.ts';
import { Splitter, type RawDocument } from '../../../../shared/corpus/splitter.ts';
import { explain, InputError } from '../../../../shared/system/errors.ts';

export interface CorpusFile {
  path: string;
  /** Its name within the corpus, when the corpus is a folder. */
  name?: string;
}

/** The file itself, or a folder's files by name. Hidden ones and linked folders are left out. */
export async function corpusFiles(path: string): Promise<CorpusFile[]> {
  try {
    if (!(await stat(path)).isDirectory()) return [{ path }];
    return (await namesBelow(path, '')).sort().map((name) => ({ path: join(path, name), name }));
  } catch (error) {
    throw explain(error, `read ${(error as NodeJS.ErrnoException).path ?? path}`);
  }
}

async function namesBelow(root: string, folder: string): Promise<string[]> {
  const names: string[][] = [];
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    if (entry.name.startsWith('.')) continue;
    const name = posix.join(folder, entry.name);
    if (entry.isDirectory()) names.push(await namesBelow(root, name));
    else if ((await stat(join(root, name))).isFile()) names.push([name]);
  }
  return names.flat();
}

export async function* readFile(
  { path, name }: CorpusFile,
  { encoding }: { encoding?: string },
): AsyncGenerator<RawDocument> {
  const splitter = new Splitter();
  try {
    for await (const chunk of toUtf8(contentOf(path), path, encoding)) yield* splitter.push(chunk);
    yield* splitter.finish(name);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code?.startsWith('Z_')) throw new InputError(`${path} is a damaged gzip file: ${message}`);
    throw explain(error, `read ${path}`);
  }
}

async function* contentOf(path: string): AsyncGenerator<Buffer> {
  const [start]: Buffer[] = await createReadStream(path, { end: 1 }).toArray();
  const bytes = createReadStream(path, { highWaterMark: 2 ** 20 });
  const isGzip = start?.toString('hex') === '1f8b';
  // An error in either stream surfaces where the output is read.
  yield* isGzip ? pipeline(bytes, createGunzip(), () => {}) : bytes;
}
