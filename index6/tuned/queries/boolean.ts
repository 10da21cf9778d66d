/** AND, OR and NOT. Each is a cursor over other cursors, so they nest, and none makes a list. */
import { listBits, lowestBit } from '../disk/coding/bits.ts';
import { END, mark, type Cursor } from '../disk/cursor.ts';

/**
 * The shortest list proposes a document. A list that lacks it answers with its next one, and
 * nothing before that can match. Cost: a seek in each list, for each document of the shortest.
 */
export class And implements Cursor {
  readonly size: number;
  private readonly parts: Cursor[];

  constructor(parts: Cursor[]) {
    this.parts = parts.toSorted((a, b) => a.size - b.size);
    this.size = this.parts[0].size;
  }

  seek(target: number): number {
    const { parts } = this;
    let proposal = parts[0].seek(target);
    for (let i = 1; i < parts.length && proposal !== END;) {
      const answer = parts[i].seek(proposal);
      if (answer === proposal) i++;
      else [proposal, i] = [parts[0].seek(answer), 1];
    }
    return proposal;
  }
}

const WINDOW = 4096;

/**
 * Each list in turn sets a bit for its documents in a window of 4,096, and the bits are then read
 * in order. No list is compared with another. Cost: the lists' lengths.
 */
export class Or implements Cursor {
  readonly size: number;
  private readonly bits = new Int32Array(WINDOW / 32);
  /** The first document of the window, and the one at hand. */
  private start = -WINDOW;
  private document = -1;

  constructor(
    private readonly parts: Cursor[],
    d: number,
  ) {
    const sum = parts.reduce((total, part) => total + part.size, 0);
    this.size = Math.min(d, sum);
  }

  seek(target: number): number {
    if (target <= this.document) return this.document;
    for (let bit = Math.max(0, target - this.start); bit < WINDOW; bit = (bit | 31) + 1) {
      const rest = this.bits[bit >> 5] >> (bit & 31);
      if (rest !== 0) return (this.document = this.start + bit + lowestBit(rest));
    }
    return this.fillFrom(target) ? this.seek(Math.max(target, this.start)) : (this.document = END);
  }

  /** All its documents. Reading a window's bits in a row is quicker than a seek for each. */
  listInto(list: Int32Array): number {
    const { bits } = this;
    let count = 0;
    for (let from = 0; this.fillFrom(from); from = this.start + WINDOW) {
      for (let i = 0; i < bits.length; i++)
        count = listBits(bits[i], this.start + 32 * i, list, count);
    }
    return count;
  }

  /** Moves the window to the first document from `target` on, if there is one. */
  private fillFrom(target: number): boolean {
    const { parts, bits } = this;
    let first = END;
    for (const part of parts) first = Math.min(first, part.seek(target));
    if (first === END) return false;
    this.start = first & ~31;
    bits.fill(0);
    for (const part of parts) mark(part, bits, this.start, this.start + WINDOW);
    return true;
  }
}

/** Those documents of a cursor that pass a test. Cost: one test for each that it stops at. */
export class Filter implements Cursor {
  readonly size: number;
  private document = -1;

  constructor(
    private readonly candidates: Cursor,
    private readonly passes: (document: number) => boolean,
  ) {
    this.size = candidates.size;
  }

  seek(target: number): number {
    if (target <= this.document) return this.document;
    let id = this.candidates.seek(target);
    while (id !== END && !this.passes(id)) id = this.candidates.seek(id + 1);
    return (this.document = id);
  }
}

/** NOT only takes documents away. Its own list is asked about the candidates, and no others. */
export function without(candidates: Cursor, unwanted: Cursor[]): Cursor {
  return new Filter(candidates, (id) => unwanted.every((cursor) => cursor.seek(id) !== id));
}

/** All d documents: the candidates of a NOT that stands alone. */
export class Everything implements Cursor {
  private document = 0;

  constructor(readonly size: number) {}

  seek(target: number): number {
    this.document = Math.max(this.document, target);
    return this.document < this.size ? this.document : END;
  }
}
