/** The one way to read a sorted list of numbers, whether it is stored or worked out on the way. */
import { setBit } from './coding/bits.ts';

/** Beyond every document and position. V8 keeps integers up to this one out of the heap. */
export const END = 2 ** 30 - 1;

export interface Cursor {
  /** The list has at most this many numbers. */
  readonly size: number;
  /**
   * The first number that is at least `target`, or END. To step, seek the last number + 1.
   * A cursor never goes back: for a target that it has passed, it stays where it is.
   */
  seek(target: number): number;
  /** Optional, and only for speed: it notes a whole stretch of the list as bits, for an OR. */
  mark?(bits: Int32Array, start: number, end: number): void;
}

/** The documents that hold a word. */
export interface Postings extends Cursor {
  /** How often the word occurs in the document at hand. */
  count(): number;
}

/** A list that is in memory. Without `counts`, each document has the word once. Cost: its length. */
export class ListCursor implements Postings {
  readonly size: number;
  private i = 0;

  constructor(
    private readonly list: Int32Array,
    private readonly counts?: Int32Array,
  ) {
    this.size = list.length;
  }

  seek(target: number): number {
    while (this.i < this.size && this.list[this.i] < target) this.i++;
    return this.i < this.size ? this.list[this.i] : END;
  }

  count(): number {
    return this.counts?.[this.i] ?? 1;
  }
}

/** All that a cursor has left. */
export function listOf(cursor: Cursor): Int32Array {
  const list = new Int32Array(cursor.size);
  let count = 0;
  for (let next = cursor.seek(0); next !== END; next = cursor.seek(next + 1)) list[count++] = next;
  return count === list.length ? list : list.subarray(0, count);
}

/** Sets bit x − start for each number x from `start` up to `end`, and leaves the cursor there. */
export function mark(cursor: Cursor, bits: Int32Array, start: number, end: number): void {
  if (cursor.mark) return cursor.mark(bits, start, end);
  for (let x = cursor.seek(start); x < end; x = cursor.seek(x + 1)) setBit(bits, x - start);
}
