/**
 * The packed WikiItem: eight integers for each word, all in one array. The word table owns the
 * first four and the postings the last four. They stand together because a build spends most of
 * its time waiting for memory, and this way one wait serves both.
 */
import { checkCapacity, withRoom } from './growth.ts';

/** The number that no word has: the end of a chain, and the answer for an absent word. */
export const NONE = 0;

export class Records {
  static readonly FIELDS = 8;

  /** The number of unique words. They are numbered from 1, in the order of their arrival. */
  u: number;

  /** Word w's record starts at `fields[w * FIELDS]`. */
  constructor(public fields: Int32Array = new Int32Array(Records.FIELDS)) {
    this.u = fields.length / Records.FIELDS - 1;
  }

  /** The number of a new word, whose fields are all zero. */
  add(): number {
    checkCapacity('unique words', this.u + 1);
    this.fields = withRoom(this.fields, (this.u + 2) * Records.FIELDS);
    return ++this.u;
  }

  image(): Int32Array {
    return this.fields.subarray(0, (this.u + 1) * Records.FIELDS);
  }
}
