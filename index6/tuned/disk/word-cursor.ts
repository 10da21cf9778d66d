/**
 * Reads one word's list from the file, in the layout of `coding/postings.ts`.
 * Cost of a seek: a hop for each block that it passes, and unpacking the one that it lands in.
 * Counts and positions are read only when they are asked for.
 */
import { bitsAt, bytesFor, setBit } from './coding/bits.ts';
import { positionBytes, PositionCursor } from './coding/positions.ts';
import { BLOCK, type ListPlace } from './coding/postings.ts';
import { Reader, type Windows } from './coding/reader.ts';
import { END, type Cursor, type Postings } from './cursor.ts';

export class WordCursor implements Postings {
  readonly size: number;
  private readonly blocks: Reader;
  private readonly positionReader: Reader;
  /** The documents in the blocks that are still to come, and where their positions start. */
  private unread: number;
  private unreadPositionsAt: number;

  /** The block at hand: its documents and then END, our place among them, and the last of them. */
  private readonly documents: number[];
  private i = 0;
  private last = -1;
  /** Where its counts are in the window, and their width. */
  private countsAt = 0;
  private countWidth = 0;
  /** The positions of its document number `passed` start at `positionsAt`. */
  private passed = 0;
  private positionsAt = 0;

  constructor(file: Windows, { documents, blocksAt, positionsAt }: ListPlace) {
    this.size = this.unread = documents;
    this.blocks = new Reader(file).goTo(blocksAt);
    this.positionReader = new Reader(file);
    this.unreadPositionsAt = positionsAt;
    this.documents = new Array<number>(Math.min(documents, BLOCK) + 1);
  }

  seek(target: number): number {
    if (target > this.last) this.findBlock(target);
    const { documents } = this;
    let { i } = this;
    while (documents[i] < target) i++;
    return documents[(this.i = i)];
  }

  /** One seek for each block, and not for each document. */
  mark(bits: Int32Array, start: number, end: number): void {
    const { documents } = this;
    for (let from = start; this.seek(from) < end; from = Math.min(this.last + 1, end)) {
      for (let { i } = this; documents[i] < end; i++) setBit(bits, documents[i] - start);
    }
  }

  count(): number {
    return this.countOf(this.i);
  }

  /** The word's positions in the document at hand. `lengths` has each document's number of words. */
  positions(lengths: Int32Array): Cursor {
    const { documents, i, positionReader } = this;
    for (; this.passed < i; this.passed++) {
      this.positionsAt += positionBytes(this.countOf(this.passed), lengths[documents[this.passed]]);
    }
    const count = this.count();
    const length = lengths[documents[i]];
    const at = positionReader.goTo(this.positionsAt).take(positionBytes(count, length));
    return new PositionCursor(positionReader.window.view, at, count, length);
  }

  private countOf(i: number): number {
    const { blocks, countsAt, countWidth } = this;
    return bitsAt(blocks.window.view, countsAt, i * countWidth, countWidth) + 1;
  }

  private findBlock(target: number): void {
    const { blocks } = this;
    for (;;) {
      const before = this.last;
      const length = Math.min(this.unread, BLOCK);
      this.unread -= length;
      this.positionsAt = this.unreadPositionsAt;
      this.last = this.unread > 0 ? before + blocks.number() : END;
      if (this.unread > 0) this.unreadPositionsAt += blocks.number();

      const gapWidth = blocks.number();
      this.countWidth = blocks.number();
      const gapBytes = bytesFor(length * gapWidth);
      const gapsAt = blocks.take(gapBytes + bytesFor(length * this.countWidth));
      this.countsAt = gapsAt + gapBytes;
      if (target <= this.last) return this.unpack(before, length, gapsAt, gapWidth);
    }
  }

  private unpack(document: number, length: number, at: number, width: number): void {
    const { documents } = this;
    const { view } = this.blocks.window;
    for (let i = 0; i < length; i++)
      documents[i] = document += bitsAt(view, at, i * width, width) + 1;
    documents[length] = END;
    this.i = this.passed = 0;
  }
}
