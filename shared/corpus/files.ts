/** The first stage of the reader: a path becomes files, and a file becomes chunks of bytes. */
import { existsSync } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { InputError } from '../errors.ts';
import { BOOK, chapters } from './book.ts';

const CHUNK_BYTES = 2 ** 20;

/** What to write in place of a path, to read standard input. */
export const STDIN = '-';

/** A stream of bytes. A chunk may be overwritten by the next, so copy what you keep. */
export type Chunks = AsyncIterable<Buffer>;

/** One file of a corpus. */
export interface CorpusFile {
  path: string;
  /** Its name within the corpus, when the corpus is a folder. */
  name?: string;
}

/** The file itself, or a folder's files by name, with those of its subfolders but no hidden ones. */
export async function filesOf(path: string): Promise<CorpusFile[]> {
  if (path === STDIN) return [{ path }];
  if (path === BOOK && !existsSync(path)) return (await chapters()).map((path) => ({ path }));
  if (!(await stat(path)).isDirectory()) return [{ path }];
  const names = await namesBelow(path, '');
  return names.sort().map((name) => ({ path: join(path, name), name }));
}

async function namesBelow(root: string, folder: string): Promise<string[]> {
  const names: string[][] = [];
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    if (entry.name.startsWith('.')) continue;
    const name = posix.join(folder, entry.name);
    // A link to a folder is not followed, since it could lead in a circle.
    if (entry.isDirectory()) names.push(await namesBelow(root, name));
    else if ((await stat(join(root, name))).isFile()) names.push([name]);
  }
  return names.flat();
}

/** The content of a file, unpacked if it is gzipped. */
export async function* contentOf(path: string, onBytes?: (count: number) => void): Chunks {
  const [start, chunks] = await peek(path === STDIN ? process.stdin : bytesOf(path, onBytes));
  yield* isGzip(start) ? gunzip(chunks, path) : chunks;
}

/** Whether a file that starts with these bytes is gzipped. */
export function isGzip(start: Buffer): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** The first few kilobytes of a stream, and the whole stream again. */
export async function peek(chunks: Chunks): Promise<[Buffer, Chunks]> {
  const rest = chunks[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < 4096) {
    const next = await rest.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* whole(): Chunks {
    try {
      yield start;
      yield* { [Symbol.asyncIterator]: () => rest };
    } finally {
      await rest.return?.();
    }
  }
  return [start.subarray(0, 4096), whole()];
}

/** One buffer serves every read, so that a long file leaves no garbage behind. */
async function* bytesOf(path: string, onBytes?: (count: number) => void): Chunks {
  const file = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
      onBytes?.(bytesRead);
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

async function* gunzip(chunks: Chunks, path: string): Chunks {
  const { pipeline, Readable } = await import('node:stream');
  const { createGunzip } = await import('node:zlib');
  async function* copies(): Chunks {
    for await (const chunk of chunks) yield Buffer.from(chunk);
  }
  try {
    // An error in either stream surfaces below, where the output is read.
    yield* pipeline(Readable.from(copies()), createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith('Z_')
      ? new InputError(`${path} is a damaged gzip file: ${message}`)
      : error;
  }
}
