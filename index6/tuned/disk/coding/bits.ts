/**
 * Bit packing: a row of numbers, each in the same number of bits, low bits first. Number i can be
 * read without those before it, and neither loop has a branch that depends on the numbers.
 */
import type { Writer } from './writer.ts';

/** Four bytes hold any 25 bits in a row. Wider numbers take 32, and so never start inside a byte. */
export function widthFor(largest: number): number {
  const width = 32 - Math.clz32(largest);
  return width > 25 ? 32 : width;
}

export function bytesFor(bits: number): number {
  return (bits + 7) >>> 3;
}

/** Writes the low `width` bits of the first `count` numbers, and fills the last byte with zeros. */
export function pack(out: Writer, numbers: Int32Array, count: number, width: number): void {
  out.reserve(bytesFor(count * width));
  const { view, at } = out;
  const mask = maskOf(width);
  let unfinished = 0; // the bits of the byte that is partly filled
  for (let i = 0, bit = 0; i < count; i++, bit += width) {
    const bits = unfinished | ((numbers[i] & mask) << (bit & 7));
    view.setInt32(at + (bit >>> 3), bits, true);
    const filled = (bit & 7) + width;
    unfinished = (bits >>> (filled & 24)) & maskOf(filled & 7);
  }
  out.at += bytesFor(count * width);
}

/** The `width` bits that start so many bits after `view[at]`. */
export function bitsAt(view: DataView, at: number, bit: number, width: number): number {
  return (view.getInt32(at + (bit >>> 3), true) >>> (bit & 7)) & maskOf(width);
}

export function setBit(bits: Int32Array, bit: number): void {
  bits[bit >> 5] |= 1 << (bit & 31);
}

/** The index of the lowest bit that is set. `x & -x` is that bit alone. */
export function lowestBit(x: number): number {
  return 31 - Math.clz32(x & -x);
}

/** `width` ones. It takes two shifts, since JavaScript cannot shift by 32. */
function maskOf(width: number): number {
  return ~((-1 << (width >> 1)) << (width - (width >> 1)));
}
