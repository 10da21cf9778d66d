/** The second stage of the reader: a file becomes chunks of bytes, unpacked if need be. */
import { open } from 'node:fs/promises';
import { refuseKnownBinary } from './binary.ts';
import { CHUNK_BYTES, byStart, type Chunks } from './chunks.ts';
import type { CorpusFile } from './corpus-file.ts';

const GZIP = /^1f8b/;
const BZIP2 = /^425a683[1-9](314159265359|177245385090)/;

/** The content of a file. `onBytes` is told of the bytes as they come from the disk. */
export function contentOf(file: CorpusFile, onBytes?: (count: number) => void): Chunks {
  const { path, rawPath, isStdin } = file;
  const bytes = isStdin ? process.stdin : bytesOf(rawPath ?? path, onBytes);
  return byStart(unpacked(bytes, path), (start, content) => {
    refuseKnownBinary(start, path);
    return content;
  });
}

function unpacked(bytes: Chunks, path: string): Chunks {
  return byStart(bytes, async function* (start, packed) {
    const hex = start.toString('hex', 0, 10);
    if (GZIP.test(hex)) yield* (await import('./compression/gzip.ts')).gunzip(packed, path);
    else if (BZIP2.test(hex)) yield* (await import('./compression/bzip2.ts')).bunzip2(packed, path);
    else yield* packed;
  });
}

/** One buffer serves every read, so that a long file leaves no garbage behind. */
async function* bytesOf(path: string | Buffer, onBytes?: (count: number) => void): Chunks {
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
