/** What passes between the stages of the reader. */

/** A stream of bytes. A chunk may be overwritten by the next, so copy what you keep. */
export type Chunks = AsyncIterable<Buffer>;

export const CHUNK_BYTES = 2 ** 20;

/**
 * What is allocated for a chunk must be garbage before it grows old. V8 collects the whole heap for
 * every 64 MB of old buffers, and that would make a build with a large heap quadratic.
 */
export const SMALL_CHUNK_BYTES = 2 ** 16;

/**
 * Reads a stream in a way that depends on how it starts. `read` gets the first `size` bytes, and
 * the whole stream from its beginning. However that ends, the source is closed.
 */
export async function* peek<T>(
  chunks: Chunks,
  read: (start: Buffer, whole: Chunks) => AsyncIterable<T>,
  size = 4096,
): AsyncGenerator<T> {
  const rest = chunks[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  try {
    while (start.length < size) {
      const next = await rest.next();
      if (next.done) break;
      start = Buffer.concat([start, next.value]);
    }
    yield* read(start.subarray(0, size), rejoined(start, rest));
  } finally {
    await rest.return?.();
  }
}

/** It stands apart because V8 is slow to make a generator function anew for every file. */
async function* rejoined(start: Buffer, rest: AsyncIterator<Buffer>): Chunks {
  yield start;
  yield* { [Symbol.asyncIterator]: () => rest };
}

export async function* inSmallChunks(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield* pieces(chunk, SMALL_CHUNK_BYTES, () => true);
}

/** Cuts a text between words: each piece is `size` bytes, and then the rest of its last word. */
export function* pieces(
  text: Buffer,
  size: number,
  endsWord: (byte: number) => boolean,
): Generator<Buffer> {
  for (let from = 0, to; from < text.length; from = to) {
    to = from + size;
    while (to < text.length && !endsWord(text[to])) to++;
    yield text.subarray(from, to);
  }
}
