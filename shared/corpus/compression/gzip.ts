/** Unpacks gzip: any number of members, with or without zeros between them. */
import { createGunzip, type Gunzip } from 'node:zlib';
import { SMALL_CHUNK_BYTES, type Chunks } from '../chunks.ts';
import { Damaged } from '../faults.ts';

export async function* gunzip(chunks: Chunks, path: string): Chunks {
  const input = new Input(chunks[Symbol.asyncIterator]());
  let unpackedBytes = 0;
  try {
    // zlib takes a zero after a member for the end of the file, so we start it again after those.
    while (await input.skipZeros()) {
      const stream = createGunzip({ chunkSize: SMALL_CHUNK_BYTES });
      input.feed(stream).catch((error) => stream.destroy(error));
      for await (const chunk of stream) {
        unpackedBytes += chunk.length;
        yield chunk;
      }
      input.dropWhatWasTaken(stream);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    const cause = code === 'Z_BUF_ERROR' ? 'it is cut off' : message;
    throw new Damaged(path, 'gzip', cause, unpackedBytes);
  } finally {
    await input.close();
  }
}

/** The packed bytes, handed over a chunk at a time, so that we know which of them zlib has left. */
class Input {
  private chunk: Buffer = Buffer.alloc(0);
  /** How many bytes the present stream took before this chunk. */
  private before = 0;

  constructor(private readonly source: AsyncIterator<Buffer>) {}

  /** Goes to the next byte that is not zero, and says whether there is one. */
  async skipZeros(): Promise<boolean> {
    let at: number;
    while ((at = this.chunk.findIndex((byte) => byte !== 0)) === -1) {
      if (!(await this.advance())) return false;
    }
    this.chunk = this.chunk.subarray(at);
    this.before = 0;
    return true;
  }

  /** Writes until the input ends, or the stream takes no more. */
  async feed(stream: Gunzip): Promise<void> {
    do {
      const end = this.before + this.chunk.length;
      await new Promise((taken) => stream.write(this.chunk, taken));
      if (stream.bytesWritten < end) return;
      this.before = end;
    } while (await this.advance());
    stream.end();
  }

  dropWhatWasTaken(stream: Gunzip): void {
    this.chunk = this.chunk.subarray(stream.bytesWritten - this.before);
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }

  private async advance(): Promise<boolean> {
    const { done, value } = await this.source.next();
    this.chunk = done ? Buffer.alloc(0) : value;
    return !done;
  }
}
