/**
 * A few hundred words as UTF-8, on their way from the scanner to the word table. No word is a
 * string: each starts at a multiple of 8 bytes and is padded with zeros, so that it can be hashed
 * and compared as pairs of 32-bit entries.
 */
import { withRoom } from './growth.ts';

/** The most words that the table and the postings take at once. */
export const WORDS_PER_BATCH = 4096;

/** How many entries a word of this many bytes takes: an even number, and at least two. */
export function entriesFor(length: number): number {
  return length === 0 ? 2 : ((length + 7) >> 3) << 1;
}

export class Batch {
  /** Two views of the same memory. The words fill its first `used` entries. */
  entries = new Int32Array(0);
  bytes = Buffer.alloc(0);
  used = 0;
  /** Word i starts at entry `starts[i]`, and has `lengths[i]` bytes. */
  starts = new Int32Array(0);
  lengths = new Int32Array(0);
  count = 0;

  clear(): void {
    this.used = this.count = 0;
  }

  /** Makes room for so many more words, of so many bytes in all. */
  reserve(words: number, bytes: number): void {
    const count = this.count + words;
    const used = this.used + 2 * words + (bytes >> 2) + 1;
    if (count <= this.starts.length && used <= this.entries.length) return;
    this.starts = withRoom(this.starts, count);
    this.lengths = withRoom(this.lengths, count);
    this.entries = withRoom(this.entries, used);
    this.bytes = Buffer.from(this.entries.buffer);
  }

  /** Counts as a word the `length` bytes that have been written from entry `used` on. */
  commit(length: number): void {
    this.starts[this.count] = this.used;
    this.lengths[this.count++] = length;
    this.used += entriesFor(length);
  }

  /** Adds a word that is a string. */
  push(word: string): void {
    this.reserve(1, 3 * word.length);
    const { bytes } = this;
    const start = 4 * this.used;
    // ASCII is its own UTF-8, and copying it here is quicker than a call to the encoder.
    let length = 0;
    while (length < word.length && word.charCodeAt(length) < 0x80)
      bytes[start + length] = word.charCodeAt(length++);
    if (length < word.length) length = bytes.write(word, start);
    for (let i = length, end = 4 * entriesFor(length); i < end; i++) bytes[start + i] = 0;
    this.commit(length);
  }

  /** Word i, as a string. */
  word(i: number): string {
    const start = 4 * this.starts[i];
    return this.bytes.toString('utf8', start, start + this.lengths[i]);
  }
}
