/**
 * A word's documents, with its count in each, in blocks of 64:
 *
 *     [ distance to the last document | bytes of positions ] [ two widths | gaps | counts ]
 *
 * The first part lets a cursor hop over the block and its positions. The last block has no need of
 * it. Gaps and counts are at least 1, so they are stored less 1, and packed as tightly as the
 * block's largest allows: a word that is in every document spends no bits on gaps.
 */
import { pack, widthFor } from './bits.ts';
import { positionBytes } from './positions.ts';
import { Writer } from './writer.ts';

export const BLOCK = 64;

/** Where a word's positions and blocks start, and dₓ, the number of its documents. */
export interface ListPlace {
  positionsAt: number;
  blocksAt: number;
  documents: number;
}

/** Writes the blocks of one word after another. Cost: O(1) for a posting. */
export class PostingsWriter {
  private readonly out = new Writer();
  private readonly gaps = new Int32Array(BLOCK);
  private readonly counts = new Int32Array(BLOCK);
  private filled = 0;
  private positionBytes = 0;
  /** The newest document, and the last one of the block before. */
  private newest = -1;
  private before = -1;

  /** `lengths` has the number of words in each document. */
  constructor(private readonly lengths: Int32Array) {}

  add(document: number, count: number): void {
    if (this.filled === BLOCK) {
      this.out.number(this.newest - this.before);
      this.out.number(this.positionBytes);
      this.writeBlock();
    }
    this.gaps[this.filled] = document - this.newest - 1;
    this.counts[this.filled++] = count - 1;
    this.positionBytes += positionBytes(count, this.lengths[document]);
    this.newest = document;
  }

  /** Ends the word, and moves its blocks to `target`. */
  finish(target: Writer): void {
    this.writeBlock();
    this.out.moveTo(target);
    this.newest = this.before = -1;
  }

  private writeBlock(): void {
    const { out, gaps, counts, filled } = this;
    const gapWidth = widthOf(gaps, filled);
    const countWidth = widthOf(counts, filled);
    out.number(gapWidth);
    out.number(countWidth);
    pack(out, gaps, filled, gapWidth);
    pack(out, counts, filled, countWidth);
    this.filled = this.positionBytes = 0;
    this.before = this.newest;
  }
}

function widthOf(numbers: Int32Array, count: number): number {
  let allBits = 0;
  for (let i = 0; i < count; i++) allBits |= numbers[i];
  return widthFor(allBits);
}
