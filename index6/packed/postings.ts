/** Every word's list of documents: a record of five integers each, and blocks in one pool. */
import { bytesFor, FIRST_BLOCK_BYTES, LINK_BYTES, nextBlockBytes, writeNumber } from './blocks.ts';
import { Cursor } from './cursor.ts';
import { withRoom } from './growth.ts';
import { offsetOf, Pool } from './pool.ts';

// The fields of a record. A new word's are all zero.
const LAST = 0; // its newest document + 1
const COUNT = 1;
const HEAD = 2; // the address of its first block
const TAIL = 3; // the address of its next free byte
const LINK = 4; // the address of its last block's link, which holds that block's size for now
const FIELDS = 5;

export class Postings {
  /** Those words of the batch at hand that are new to the document, and their gaps. */
  private fresh = new Int32Array(0);
  private gaps = new Int32Array(0);

  constructor(
    private records: Int32Array = new Int32Array(0),
    private readonly pool = new Pool(),
  ) {}

  /** Makes room for the words numbered up to u. */
  reserve(u: number): void {
    this.records = withRoom(this.records, (u + 1) * FIELDS);
  }

  /** Notes that the first `count` of these words are in a document, which must be the newest. */
  addAll(words: Int32Array, count: number, document: number): void {
    const { records } = this;
    const fresh = (this.fresh = withRoom(this.fresh, count));
    const gaps = (this.gaps = withRoom(this.gaps, count));

    // Whether a word is a repeat is too hard to predict, so this loop sifts with no branch.
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const last = words[i] * FIELDS + LAST;
      const gap = document + 1 - records[last];
      records[last] = document + 1;
      fresh[kept] = words[i];
      gaps[kept] = gap;
      kept += -gap >>> 31; // 1 if the gap is above 0
    }
    for (let i = 0; i < kept; i++) this.append(fresh[i] * FIELDS, gaps[i]);
  }

  /** dₓ: the number of documents that hold a word. */
  count(word: number): number {
    return this.records[word * FIELDS + COUNT];
  }

  cursor(word: number): Cursor {
    const record = word * FIELDS;
    return new Cursor(this.pool, this.records[record + HEAD], this.records[record + LINK]);
  }

  private append(record: number, gap: number): void {
    const { records } = this;
    let value = gap;
    if (((records[record + LINK] - records[record + TAIL]) | 0) < bytesFor(gap)) {
      this.addBlock(record);
      value = records[record + LAST];
    }
    const tail = records[record + TAIL];
    writeNumber(this.pool.pageOf(tail), offsetOf(tail), value);
    records[record + TAIL] = tail + bytesFor(value);
    records[record + COUNT]++;
  }

  private addBlock(record: number): void {
    const { records, pool } = this;
    const oldLink = records[record + LINK];
    const isFirst = records[record + COUNT] === 0;
    const size = isFirst ? FIRST_BLOCK_BYTES : nextBlockBytes(pool.pageOf(oldLink).getInt32(offsetOf(oldLink), true));
    const block = pool.allocate(size);
    const link = block + size - LINK_BYTES;

    if (isFirst) records[record + HEAD] = block;
    else pool.pageOf(oldLink).setInt32(offsetOf(oldLink), block, true);
    pool.pageOf(link).setInt32(offsetOf(link), size, true);
    records[record + TAIL] = block;
    records[record + LINK] = link;
  }
}
