/**
 * Reads one word's list from the file. A seek asks the table for the one block that it needs, and
 * counts and positions are read only when they are asked for.
 */
import { BlockTable } from './block-table.ts';
import { Block } from './block.ts';
import { BitSetCursor } from './coding/bit-set.ts';
import { setBit } from './coding/bits.ts';
import { BLOCK, type ListPlace } from './coding/postings.ts';
import { Reader, type Windows } from './coding/reader.ts';
import { END, type Cursor, type Occurrences } from './cursor.ts';
import { PositionFinder } from './position-finder.ts';

/** What a word's list needs to know of the field that it is in. */
export interface Lists {
  readonly pages: Windows;
  readonly d: number;
  lengths(): Int32Array;
}

const unpacked = new Int32Array(BLOCK);

export class WordCursor implements Occurrences {
  readonly size: number;
  private readonly place: ListPlace;
  private readonly table?: BlockTable;
  private readonly reader: Reader;
  private readonly block = new Block();
  /** The number of the block at hand, and the document at hand. */
  private number = -1;
  private document = -1;
  private finder?: PositionFinder;

  constructor(
    private readonly lists: Lists,
    { documents, positionsAt, blocksAt, nextList }: ListPlace,
  ) {
    this.size = documents;
    this.place = { documents, positionsAt, blocksAt, nextList };
    this.table = documents > BLOCK ? new BlockTable(lists.pages, this.place) : undefined;
    this.reader = new Reader(lists.pages);
  }

  seek(target: number): number {
    if (target <= this.document) return this.document;
    const isThere = target <= this.block.last || this.openBlockOf(target);
    return (this.document = isThere ? this.block.documents.seek(target) : END);
  }

  count(): number {
    return this.block.count(this.block.documents.index());
  }

  positions(reader: number): Cursor {
    this.finder ??= new PositionFinder(
      this.lists.pages,
      this.place.positionsAt,
      this.lists.lengths(),
    );
    const { finder, block, number } = this;
    if (finder.number !== number)
      finder.enter(block, number, this.table?.positionsEnd(number - 1) ?? 0);
    return finder.positionsIn(this.document, reader);
  }

  mark(bits: Int32Array, start: number, end: number): void {
    for (this.seek(start); this.document < end; this.goOn(end)) {
      const { documents } = this.block;
      if (documents instanceof BitSetCursor) documents.mark(bits, start, end);
      else {
        const length = documents.readUpTo(end, unpacked, 0);
        for (let i = 0; i < length; i++) setBit(bits, unpacked[i] - start);
      }
    }
  }

  readUpTo(end: number, documents: Int32Array, counts: Int32Array): number {
    const { block } = this;
    let length = 0;
    for (; this.document < end; this.goOn(end)) {
      let i = block.documents.index();
      const more = block.documents.readUpTo(end, documents, length);
      while (length < more) counts[length++] = block.count(i++);
    }
    return length;
  }

  highestShare(start: number, end: number): number {
    if (this.document >= end) return 0;
    return this.table?.highestShare(start, end) ?? 1;
  }

  /** After the block has been read up to `end`, or to its own end. */
  private goOn(end: number): void {
    this.seek(Math.min(this.block.last + 1, end));
  }

  private openBlockOf(document: number): boolean {
    const { table, reader, size } = this;
    const { blocksAt, nextList } = this.place;
    if (table === undefined) {
      if (document >= this.lists.d) return false;
      this.number = 0;
      const at = reader.goTo(blocksAt).take((nextList - blocksAt) | 0);
      this.block.open(reader.window.view, at, size, 0, this.lists.d - 1);
      return true;
    }
    const number = table.find(document, this.number + 1);
    if (number === table.blocks) return false;
    this.number = number;
    const start = table.blockEnd(number - 1);
    const at = reader.goTo(blocksAt + table.bytes + start).take(table.blockEnd(number) - start);
    const length = Math.min(BLOCK, size - number * BLOCK);
    this.block.open(reader.window.view, at, length, table.last(number - 1) + 1, table.last(number));
    return true;
  }
}
