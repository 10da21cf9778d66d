/**
 * Finds a word's positions in a document. The table says where those of the block start. We add the
 * sizes of those in the documents before it, which follow from their counts and their lengths.
 */
import { Block } from './block.ts';
import { bytesFor } from './coding/bits.ts';
import { BLOCK } from './coding/postings.ts';
import { Reader, type Windows } from './coding/reader.ts';
import { SortedCursor, sortedBits } from './coding/sorted.ts';
import type { Cursor } from './cursor.ts';

const passed = new Int32Array(BLOCK);

export class PositionFinder {
  /** The number of the block at hand. We go through it on our own, behind the word's cursor. */
  number = -1;
  private readonly block = new Block();
  /** The positions of its document number i start at this bit of the word's. */
  private i = 0;
  private bit = 0;
  private readonly reader: Reader;
  private readonly cursors: SortedCursor[] = [];

  /** `lengths` has the number of words in each document. */
  constructor(
    file: Windows,
    private readonly positionsAt: number,
    private readonly lengths: Int32Array,
  ) {
    this.reader = new Reader(file);
  }

  enter({ view, at, size, first, last }: Block, number: number, bit: number): void {
    this.block.open(view, at, size, first, last);
    this.block.documents.seek(first);
    this.number = number;
    this.i = 0;
    this.bit = bit;
  }

  positionsIn(document: number, readerNumber: number): Cursor {
    const { block, lengths, reader } = this;
    const length = block.documents.readUpTo(document, passed, 0);
    let { i, bit } = this;
    for (let j = 0; j < length; j++) bit += sortedBits(block.count(i++), lengths[passed[j]]);
    this.i = i;
    this.bit = bit;

    const count = block.count(i);
    const limit = lengths[document];
    reader.goTo(this.positionsAt + Math.floor(bit / 8));
    const at = reader.take(bytesFor((bit & 7) + sortedBits(count, limit)));
    const cursor = (this.cursors[readerNumber] ??= new SortedCursor());
    return cursor.open(reader.window.view, at, bit & 7, count, limit, 0);
  }
}
