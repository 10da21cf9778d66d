/** Writes an index file from front to back, and notes the checksum of each page on the way. */
import { crc32 } from 'node:zlib';
import { MAGIC, PAGE_BYTES, TRAILER_BYTES, VERSION, type Extent, type Footer } from './format.ts';
import { append, piecesOf, type Store } from './store.ts';

export class PageWriter {
  private readonly checksums: number[] = [];
  /** The number of bytes that have been written. */
  address = 0;

  constructor(private readonly store: Store) {
    this.write(Buffer.concat([MAGIC, new Uint8Array(Uint32Array.of(VERSION).buffer)]));
  }

  write(bytes: Uint8Array): Extent {
    const from = this.address;
    append(this.store, bytes);
    for (let at = 0; at < bytes.length;) {
      const page = Math.floor(this.address / PAGE_BYTES);
      const part = bytes.subarray(at, at + PAGE_BYTES - (this.address % PAGE_BYTES));
      this.checksums[page] = crc32(part, this.checksums[page] ?? 0);
      at += part.length;
      this.address += part.length;
    }
    return { from, to: this.address };
  }

  copy(store: Store): Extent {
    const from = this.address;
    for (const piece of piecesOf(store)) this.write(piece);
    return { from, to: this.address };
  }

  finish(footer: Footer): void {
    const checksums = new Uint8Array(Uint32Array.from(this.checksums).buffer);
    const tail = Buffer.concat([checksums, Buffer.from(JSON.stringify(footer))]);
    const trailer = Buffer.alloc(TRAILER_BYTES);
    trailer.writeDoubleLE(this.address, 0);
    trailer.writeUInt32LE(crc32(tail), 8);
    MAGIC.copy(trailer, 12);
    append(this.store, Buffer.concat([tail, trailer]));
  }
}
