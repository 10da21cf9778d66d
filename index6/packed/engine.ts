/**
 * The packed Index 6: arrays for objects and numbers for references, all the way through.
 * Text → scanner → batch → word table → postings, and no object is made for a word or a posting.
 * Build O(n), search O(1 + dₓ), expected, as in Index 6. Only the constants differ.
 *
 * @module wikisearch/index6/packed
 */
import type { Document, Engine } from '../../shared/engine.ts';
import { randomSource } from '../../shared/random.ts';
import type { Structure } from '../../shared/structure.ts';
import { maxLoadOf, type TableOptions } from '../../shared/table-options.ts';
import type { WordRule } from '../../shared/words.ts';
import { Batch } from './batch.ts';
import { Postings } from './postings.ts';
import { Scanner } from './scanner.ts';
import { Titles } from './titles.ts';
import { NONE, WordTable } from './word-table.ts';

const WORDS_PER_BATCH = 1024;

/** A search engine in a few large arrays, which can hold all of Wikipedia. */
export class PackedIndex implements Engine<Document[]> {
  /** @internal */
  words: WordTable;
  /** @internal */
  postings = new Postings();
  /** @internal */
  titles = new Titles();
  private readonly scanner = new Scanner();
  private readonly batch = new Batch();

  /** Makes an empty index. Its family is always H5, so it has no use for `hash`. */
  constructor(options: TableOptions = {}) {
    this.words = new WordTable(maxLoadOf(options), randomSource(options.seed));
  }

  add(title: string, words: Iterable<string>): void {
    const document = this.titles.add(title);
    this.batch.clear();
    for (const word of words) {
      this.batch.push(word);
      if (this.batch.count === WORDS_PER_BATCH) this.flush(document);
    }
    this.flush(document);
  }

  addText(title: string, text: Buffer, rule: WordRule): number {
    const document = this.titles.add(title);
    let n = 0;
    for (let at = 0; at < text.length; ) {
      at = this.scanner.scan(text, at, rule, this.batch);
      n += this.batch.count;
      this.flush(document);
    }
    return n;
  }

  search(word: string): Document[] {
    const number = this.numberOf(word);
    if (number === NONE) return [];
    const documents = new Array<Document>(this.postings.count(number));
    const cursor = this.postings.cursor(number);
    for (let i = 0; i < documents.length; i++) documents[i] = this.titles.document(cursor.next());
    return documents;
  }

  view(): Structure {
    let postings = 0;
    for (let word = 1; word <= this.words.u; word++) postings += this.postings.count(word);
    return { kind: 'packed', postings, chainLengths: () => this.words.chainLengths() };
  }

  /**
   * A word's number in the word table, or NONE.
   * @internal
   */
  numberOf(word: string): number {
    this.batch.clear();
    this.batch.push(word);
    return this.words.find(this.batch, 0);
  }

  private flush(document: number): void {
    const numbers = this.words.numberAll(this.batch);
    this.postings.reserve(this.words.u);
    this.postings.addAll(numbers, this.batch.count, document);
    this.batch.clear();
  }
}
