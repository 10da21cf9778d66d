/**
 * The word table gives each unique word a number, from 1. It is Index 6's chained, doubling table,
 * with a record of five integers for a WikiItem, and a word's number for a pointer to it.
 * Invariant: a chain runs from its oldest word to its newest, so the common words come first.
 */
import type { Random } from '../../shared/random.ts';
import { Batch, entriesFor } from './batch.ts';
import { checkCapacity, withRoom } from './growth.ts';
import { BatchHash } from './hash.ts';

/** The number that no word has: the end of a chain, and the answer for an absent word. */
export const NONE = 0;

// The fields of a record. Most words fit in its 8 bytes, so one visit to memory settles them.
const NEXT = 0;
const LENGTH = 1;
const BYTES_0_TO_3 = 2;
const BYTES_4_TO_7 = 3;
const REST = 4; // where in `rests` a longer word goes on
const FIELDS = 5;

export class WordTable {
  /** The number of unique words. */
  u = 0;
  private buckets: Int32Array = new Int32Array(128);
  private records: Int32Array = new Int32Array(FIELDS);
  private rests: Int32Array = new Int32Array(0);
  private restsUsed = 0;
  private hash: BatchHash;

  /** For each word of the batch at hand: its bucket, and its number. */
  private wordBuckets = new Int32Array(0);
  private numbers = new Int32Array(0);

  constructor(
    private readonly maxLoad: number,
    private readonly random: Random,
  ) {
    this.hash = new BatchHash(this.buckets.length, random);
  }

  /** The number of word i of the batch, or NONE. */
  find(batch: Batch, i: number): number {
    let word = this.buckets[this.hash.bucket(batch, i)];
    while (word !== NONE && !this.spells(word, batch, i)) word = this.records[word * FIELDS + NEXT];
    return word;
  }

  /**
   * The numbers of all the words of a batch, with new numbers for new words.
   * Waiting for memory is what a look-up costs. A processor can wait for many reads at once if no
   * branch depends on them, so two plain loops fetch what the third will need.
   */
  numberAll(batch: Batch): Int32Array {
    const { count } = batch;
    const wordBuckets = (this.wordBuckets = withRoom(this.wordBuckets, count));
    const numbers = (this.numbers = withRoom(this.numbers, count));
    const { buckets, records, hash } = this;

    for (let i = 0; i < count; i++) wordBuckets[i] = hash.bucket(batch, i);
    for (let i = 0; i < count; i++) numbers[i] = buckets[wordBuckets[i]];
    for (let i = 0; i < count; i++) numbers[i] = records[numbers[i] * FIELDS + LENGTH];
    for (let i = 0; i < count; i++) numbers[i] = this.findOrInsert(wordBuckets[i], batch, i);

    while (this.u / this.buckets.length >= this.maxLoad) this.double();
    return numbers;
  }

  /** Adds the word with this number to a batch. */
  copyTo(batch: Batch, word: number): void {
    const record = word * FIELDS;
    const length = this.records[record + LENGTH];
    batch.reserve(1, length);
    const { entries, used } = batch;
    entries[used] = this.records[record + BYTES_0_TO_3];
    entries[used + 1] = this.records[record + BYTES_4_TO_7];
    const rest = this.records[record + REST];
    for (let j = 2; j < entriesFor(length); j++) entries[used + j] = this.rests[rest + j - 2];
    batch.commit(length);
  }

  *chainLengths(): Generator<number> {
    for (let word of this.buckets) {
      let length = 0;
      for (; word !== NONE; word = this.records[word * FIELDS + NEXT]) length++;
      yield length;
    }
  }

  private findOrInsert(bucket: number, batch: Batch, i: number): number {
    let last = NONE;
    for (let word = this.buckets[bucket]; word !== NONE; word = this.records[word * FIELDS + NEXT]) {
      if (this.spells(word, batch, i)) return word;
      last = word;
    }
    const word = this.newRecord(batch, i);
    if (last === NONE) this.buckets[bucket] = word;
    else this.records[last * FIELDS + NEXT] = word;
    return word;
  }

  /** Whether the word with this number is word i of the batch. */
  private spells(word: number, { entries, starts, lengths }: Batch, i: number): boolean {
    const { records } = this;
    const record = word * FIELDS;
    const start = starts[i];
    const length = lengths[i];
    if (records[record + BYTES_0_TO_3] !== entries[start]) return false;
    if (records[record + BYTES_4_TO_7] !== entries[start + 1]) return false;
    if (records[record + LENGTH] !== length) return false;
    for (let j = 2; 4 * j < length; j++) {
      if (this.rests[records[record + REST] + j - 2] !== entries[start + j]) return false;
    }
    return true;
  }

  private newRecord({ entries, starts, lengths }: Batch, i: number): number {
    const start = starts[i];
    const length = lengths[i];
    const restsNeeded = this.restsUsed + entriesFor(length) - 2;
    checkCapacity('unique words', this.u + 1);
    checkCapacity('bytes of long words', 4 * restsNeeded);

    const record = ++this.u * FIELDS;
    this.records = withRoom(this.records, record + FIELDS);
    this.records[record + LENGTH] = length;
    this.records[record + BYTES_0_TO_3] = entries[start];
    this.records[record + BYTES_4_TO_7] = entries[start + 1];
    this.records[record + REST] = this.restsUsed;
    this.rests = withRoom(this.rests, restsNeeded);
    for (let j = 2; j < entriesFor(length); j++) this.rests[this.restsUsed++] = entries[start + j];
    return this.u;
  }

  /** Draws a new function, and relinks the newest words first, so that the oldest end up in front. */
  private double(): void {
    const buckets = (this.buckets = new Int32Array(2 * this.buckets.length));
    this.hash = new BatchHash(buckets.length, this.random);
    const batch = new Batch();
    for (let word = this.u; word !== NONE; word--) {
      batch.clear();
      this.copyTo(batch, word);
      const bucket = this.hash.bucket(batch, 0);
      this.records[word * FIELDS + NEXT] = buckets[bucket];
      buckets[bucket] = word;
    }
  }
}
