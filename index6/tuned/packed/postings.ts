/** Every word's list of documents: four fields of its record, and a chain of blocks in the pool. */
import { WORDS_PER_BATCH } from './batch.ts';
import { bytesFor, FIRST_BLOCK_BYTES, LINK_BYTES, nextBlockBytes, writeNumber } from './blocks.ts';
import { Cursor } from './cursor.ts';
import { withRoom } from './growth.ts';
import { offsetOf, Pool } from './pool.ts';
import { Records } from './records.ts';

const { FIELDS } = Records;
const LAST = 4; // its newest document + 1
const COUNT = 5;
const TAIL = 6; // the address of its next free byte
const LINK = 7; // the address of its last block's link, which holds that block's size for now

/** Those words of the batch at hand that are new to the document, and their gaps. */
const fresh = new Int32Array(WORDS_PER_BATCH);
const gaps = new Int32Array(WORDS_PER_BATCH);

export class Postings {
  constructor(
    private readonly records: Records,
    /** The address of each word's first block. A build never reads it, so no record has room for it. */
    public heads: Int32Array = new Int32Array(1),
    readonly pool = new Pool(),
  ) {}

  /** Notes that the first `count` of these words are in a document, which must be the newest. */
  addAll(words: Int32Array, count: number, document: number): void {
    const { fields, u } = this.records;
    this.heads = withRoom(this.heads, u + 1);

    // Whether a word is a repeat is too hard to predict, so this loop sifts with no branch.
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const last = words[i] * FIELDS + LAST;
      const gap = document + 1 - fields[last];
      fields[last] = document + 1;
      fresh[kept] = words[i];
      gaps[kept] = gap;
      kept += -gap >>> 31; // 1 if the gap is above 0
    }
    for (let i = 0; i < kept; i++) this.append(fresh[i], gaps[i]);
  }

  /** dₓ: the number of documents that hold a word. */
  count(word: number): number {
    return this.records.fields[word * FIELDS + COUNT];
  }

  /** Puts a word's documents at the start of an array that has room for them. */
  read(word: number, documents: Int32Array): void {
    const cursor = this.cursor(word);
    let count = 0;
    do count = cursor.read(documents, count);
    while (cursor.hop());
  }

  cursor(word: number): Cursor {
    return new Cursor(this.pool, this.heads[word], this.records.fields[word * FIELDS + LINK]);
  }

  private append(word: number, gap: number): void {
    const { fields } = this.records;
    const record = word * FIELDS;
    let value = gap;
    if (((fields[record + LINK] - fields[record + TAIL]) | 0) < bytesFor(gap)) {
      this.addBlock(word);
      value = fields[record + LAST];
    }
    const tail = fields[record + TAIL];
    writeNumber(this.pool.pageOf(tail), offsetOf(tail), value);
    fields[record + TAIL] = tail + bytesFor(value);
    fields[record + COUNT]++;
  }

  private addBlock(word: number): void {
    const { pool } = this;
    const { fields } = this.records;
    const record = word * FIELDS;
    const isFirst = fields[record + COUNT] === 0;
    const size = isFirst ? FIRST_BLOCK_BYTES : nextBlockBytes(pool.linkAt(fields[record + LINK]));
    const block = pool.allocate(size);

    if (isFirst) this.heads[word] = block;
    else pool.setLink(fields[record + LINK], block);
    fields[record + TAIL] = block;
    fields[record + LINK] = block + size - LINK_BYTES;
    pool.setLink(fields[record + LINK], size);
  }
}
