/**
 * Where a word stands in one document, in Elias and Fano's code. The low l bits of each position
 * are packed. Its high part h goes into a row of bits after them: position number i sets bit h + i.
 * That is about 2 + log₂(length / count) bits a position. Best of all, the size follows from the
 * count and the document's length, so a document's positions can be skipped without being read.
 */
import { END, type Cursor } from '../cursor.ts';
import { bitsAt, bytesFor, lowestBit, pack } from './bits.ts';
import type { Writer } from './writer.ts';

/** So many bits of the high row are read at a time. */
const STRIDE = 24;

/** l: about log₂(length / count), at which half of the high row is ones. */
function lowWidth(count: number, length: number): number {
  return Math.min(24, Math.clz32(count) - Math.clz32(length));
}

/** The size of `count` positions in a document of `length` words. */
export function positionBytes(count: number, length: number): number {
  const l = lowWidth(count, length);
  return bytesFor(count * l + count + ((length - 1) >> l));
}

export function writePositions(
  out: Writer,
  positions: Int32Array,
  count: number,
  length: number,
): void {
  const size = positionBytes(count, length);
  out.reserve(size);
  const { bytes, at } = out;
  const l = lowWidth(count, length);
  pack(out, positions, count, l);
  for (let i = 0; i < count; i++) {
    const bit = count * l + (positions[i] >> l) + i;
    bytes[at + (bit >>> 3)] |= 1 << (bit & 7);
  }
  out.at = at + size;
}

/** Cost: a few instructions for each position that it passes, whose low bits it never reads. */
export class PositionCursor implements Cursor {
  private readonly l: number;
  /** The number of the position at hand, and the position itself. */
  private i = -1;
  private position = -1;
  /** The ones that are left in the stride that starts at this bit of the high row. */
  private ones = 0;
  private stride = -STRIDE;

  constructor(
    private readonly view: DataView,
    private readonly at: number,
    readonly size: number,
    length: number,
  ) {
    this.l = lowWidth(size, length);
  }

  seek(target: number): number {
    const { view, at, size, l } = this;
    let { i, position, ones, stride } = this;
    while (position < target && ++i < size) {
      while (ones === 0) ones = bitsAt(view, at, size * l + (stride += STRIDE), STRIDE);
      const high = stride + lowestBit(ones) - i;
      ones &= ones - 1; // without its lowest bit
      if (high >= target >> l) position = (high << l) | bitsAt(view, at, i * l, l);
    }
    this.i = i;
    this.ones = ones;
    this.stride = stride;
    return (this.position = i < size ? position : END);
  }
}
