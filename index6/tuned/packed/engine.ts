/**
 * The packed Index 6: arrays for objects and numbers for references, all the way through.
 * Text → scanner → batch → word table → postings, and no object is made for a word or a posting.
 * Build O(n), search O(1 + dₓ), expected, as in Index 6. Only the constants differ.
 *
 * @module wikisearch/index6/packed
 */
import type { Document, Engine } from '../../../shared/engine.ts';
import type { Structure } from '../../../shared/structure.ts';
import type { TableOptions } from '../../../shared/table-options.ts';
import { checkRule, type WordRule } from '../../../shared/words.ts';
import { Batch, WORDS_PER_BATCH } from './batch.ts';
import { withRoom } from './growth.ts';
import { emptyParts, type Parts } from './parts.ts';
import { NONE } from './records.ts';
import { scan, scanWord, stretches, wordsLeft } from './scanner.ts';

/** A search engine in a few large arrays, which can hold all of Wikipedia. */
export class PackedIndex implements Engine<Document[]> {
  /** @internal */
  parts: Parts;
  private readonly batch = new Batch();
  /** The document numbers of the search at hand. */
  private found = new Int32Array(0);

  /** Makes an empty index. Its family is always H5, so it has no use for `hash`. */
  constructor(options: TableOptions = {}) {
    this.parts = emptyParts(options);
  }

  add(title: string, words: Iterable<string>): void {
    const document = this.parts.titles.add(title);
    this.batch.clear();
    this.flushWith(words, document);
  }

  addText(title: string, text: Buffer, rule: WordRule): number {
    checkRule(rule);
    const document = this.parts.titles.add(title);
    let n = 0;
    for (const stretch of stretches(text, rule)) {
      // The words beyond ASCII come last, but this index does not care about order in a document.
      const others = wordsLeft(stretch, scan(stretch, rule, this.batch), rule);
      n += this.batch.count + others.length;
      this.flushWith(others, document);
    }
    return n;
  }

  search(word: string): Document[] {
    return this.documentsOf(this.numberOf(word));
  }

  searchText(query: string, rule: WordRule): Document[] | undefined {
    if (!scanWord(query, rule, this.batch)) return undefined;
    return this.documentsOf(this.parts.table.find(this.batch, 0));
  }

  view(): Structure {
    const { records, table, postings } = this.parts;
    let total = 0;
    for (let word = 1; word <= records.u; word++) total += postings.count(word);
    return { kind: 'packed', postings: total, chainLengths: () => table.chainLengths() };
  }

  /**
   * A word's number in the word table, or NONE.
   * @internal
   */
  numberOf(word: string): number {
    this.batch.clear();
    this.batch.push(word);
    return this.parts.table.find(this.batch, 0);
  }

  private documentsOf(word: number): Document[] {
    if (word === NONE) return [];
    const { postings, titles } = this.parts;
    const count = postings.count(word);
    this.found = withRoom(this.found, count);
    postings.read(word, this.found);
    return titles.documents(this.found, count);
  }

  /** Stores the words that are in the batch, and these too. */
  private flushWith(words: Iterable<string>, document: number): void {
    for (const word of words) {
      if (this.batch.count === WORDS_PER_BATCH) this.flush(document);
      this.batch.push(word);
    }
    this.flush(document);
  }

  private flush(document: number): void {
    const numbers = this.parts.table.numberAll(this.batch);
    this.parts.postings.addAll(numbers, this.batch.count, document);
    this.batch.clear();
  }
}
