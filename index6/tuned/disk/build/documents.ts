/** What the index keeps of each document: its title, and its length. Memory: 4 bytes a document. */
import { checkCapacity, withRoom } from '../../packed/growth.ts';
import { Writer } from '../coding/writer.ts';
import { append, type Store } from '../file/store.ts';
import type { Scratch } from './scratch.ts';

export class Documents {
  readonly titles: Store;
  readonly titleEnds: Store;
  private titleBytes = 0;
  private lengths: Int32Array = new Int32Array(0);
  private d = 0;

  constructor(scratch: Scratch) {
    this.titles = scratch.newStore();
    this.titleEnds = scratch.newStore();
  }

  addTitles(titles: string[]): void {
    const [text, ends] = [new Writer(), new Writer()];
    for (const title of titles) {
      text.copy(Buffer.from(title));
      ends.wide(this.titleBytes + text.at);
    }
    this.titleBytes += text.at;
    append(this.titles, text.written());
    append(this.titleEnds, ends.written());
  }

  addLengths(lengths: number[]): void {
    checkCapacity('documents', this.d + lengths.length);
    this.lengths = withRoom(this.lengths, this.d + lengths.length);
    this.lengths.set(lengths, this.d);
    this.d += lengths.length;
  }

  /** In memory that all threads can read, so that posting it copies nothing. */
  sharedLengths(): Int32Array {
    const shared = new Int32Array(new SharedArrayBuffer(4 * this.d));
    shared.set(this.lengths.subarray(0, this.d));
    return shared;
  }
}
