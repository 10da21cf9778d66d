/**
 * Writes bytes and numbers into an array that doubles.
 * Invariant: the bytes from `at` on are zero, so a single bit there can be set with `|=`.
 */
import { withRoom } from '../../packed/growth.ts';

/** Bits are written and read four bytes at a time, so an array must go on a little past its end. */
export const SLACK = 4;

/** The most bytes that `number` writes. */
export const NUMBER_BYTES = 8;

export class Writer {
  bytes: Uint8Array = new Uint8Array(256);
  view: DataView = new DataView(this.bytes.buffer);
  at = 0;

  /** Makes room for so many more bytes. */
  reserve(length: number): void {
    if (this.at + length + SLACK <= this.bytes.length) return;
    this.bytes = withRoom(this.bytes, this.at + length + SLACK);
    this.view = new DataView(this.bytes.buffer);
  }

  /** A whole number, as in the packed engine: 7 bits a byte, with the top bit set if more follow. */
  number(value: number): void {
    this.reserve(NUMBER_BYTES);
    for (; value >= 0x80; value = Math.floor(value / 0x80)) this.bytes[this.at++] = value | 0x80;
    this.bytes[this.at++] = value;
  }

  /** A whole number that always takes 8 bytes, for a table that is read by index. */
  wide(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.at, value, true);
    this.at += 8;
  }

  copy(source: Uint8Array, from = 0, to = source.length): void {
    this.reserve(to - from);
    const { bytes, at } = this;
    // Most copies are a word or a few positions, and for those a loop is quicker than a call.
    if (to - from > 32) bytes.set(source.subarray(from, to), at);
    else for (let i = from; i < to; i++) bytes[at + i - from] = source[i];
    this.at += to - from;
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.at);
  }

  /** Copies all that was written to another writer, and starts again. */
  moveTo(other: Writer): void {
    other.copy(this.bytes, 0, this.at);
    this.clear();
  }

  clear(): void {
    if (this.at > 32) this.bytes.fill(0, 0, this.at);
    else for (let i = 0; i < this.at; i++) this.bytes[i] = 0;
    this.at = 0;
  }
}
