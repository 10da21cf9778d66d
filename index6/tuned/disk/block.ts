/** One block of a word's list at a time, in the layout of `coding/postings.ts`. Opening it unpacks nothing. */
import { BitSetCursor } from './coding/bit-set.ts';
import { bitsAt, bytesFor } from './coding/bits.ts';
import { isDense } from './coding/postings.ts';
import { NO_WINDOW } from './coding/reader.ts';
import { SortedCursor } from './coding/sorted.ts';

export class Block {
  /** Its documents lie from `first` to `last`. */
  first = 0;
  last = -1;
  size = 0;
  view = NO_WINDOW.view;
  at = 0;
  private width = 0;
  private readonly sorted = new SortedCursor();
  private bitSet?: BitSetCursor;
  documents: SortedCursor | BitSetCursor = this.sorted;

  open(view: DataView, at: number, size: number, first: number, last: number): void {
    this.view = view;
    this.at = at;
    this.size = size;
    this.first = first;
    this.last = last;
    this.width = view.getUint8(at);
    const documentsAt = at + 1 + bytesFor(size * this.width);
    this.documents = isDense(size, first, last)
      ? (this.bitSet ??= new BitSetCursor()).open(view, documentsAt, size, first, last)
      : this.sorted.open(view, documentsAt, 0, size, last - first + 1, first);
  }

  /** How often the word occurs in the block's document number i. */
  count(i: number): number {
    return bitsAt(this.view, this.at + 1, i * this.width, this.width) + 1;
  }
}
