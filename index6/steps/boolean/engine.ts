/**
 * Boolean: Index 6, with AND and OR.
 * Invariant: a word's document numbers are sorted, since documents arrive in order.
 * An AND of s and l ≥ s documents costs O(s·(1 + log(l/s))), and an OR costs O(s + l).
 *
 * @module wikisearch/index6/steps/boolean
 */
import type { Document, Engine } from '../../../shared/engine.ts';
import type { Structure } from '../../../shared/structure.ts';
import { maxLoadOf, type TableOptions } from '../../../shared/table-options.ts';
import { append } from '../../doubling-array.ts';
import { randomHashes, type Hash } from '../../hash.ts';
import { intersection, union, type SortedList } from './sorted-lists.ts';

class WikiItem {
  constructor(
    readonly word: string,
    /** A doubling array of document numbers, with `count` slots in use. */
    public docs: number[],
    public count: number,
    public next: WikiItem | null,
  ) {}
}

/** A search engine that finds the documents with all of some words, or with any of them. */
export class BooleanIndex implements Engine<Document[]> {
  /** The heads of the m chains. */
  private buckets = new Array<WikiItem | null>(128).fill(null);
  private hash: Hash;
  private readonly drawHash: (m: number) => Hash;
  private readonly maxLoad: number;
  /** The number of unique words. */
  private u = 0;
  /** The look-up table: a doubling array in which document i has its title at i. */
  private titles = new Array<string>(4);
  /** The number of documents. */
  private d = 0;

  /** Makes an empty index. */
  constructor(options: TableOptions = {}) {
    this.maxLoad = maxLoadOf(options);
    this.drawHash = randomHashes(options);
    this.hash = this.drawHash(this.buckets.length);
  }

  add(title: string, words: Iterable<string>): void {
    const document = this.d++;
    this.titles = append(this.titles, document, title);
    for (const word of words) {
      const item = this.find(word);
      if (item === null) this.insert(word, document);
      // A document's words arrive together, so only the newest posting can be a repeat.
      else if (item.docs[item.count - 1] !== document) {
        item.docs = append(item.docs, item.count++, document);
      }
    }
  }

  search(word: string): Document[] {
    const item = this.find(word);
    if (item === null) return [];
    const documents: Document[] = [];
    for (let i = 0; i < item.count; i++) {
      documents.push({ id: item.docs[i], title: this.titles[item.docs[i]] });
    }
    return documents;
  }

  /** The documents that hold every one of the words. */
  all(words: readonly string[]): Document[] {
    if (words.length === 0) return [];
    // The shortest list goes first, and what is left of it can only get shorter.
    const lists = this.listsOf(words).sort((a, b) => a.count - b.count);
    return this.documentsIn(lists.reduce(intersection));
  }

  /** The documents that hold at least one of the words. */
  any(words: readonly string[]): Document[] {
    if (words.length === 0) return [];
    return this.documentsIn(this.listsOf(words).reduce(union));
  }

  view(): Structure {
    return { kind: 'look-up table', buckets: this.buckets, titles: this.titles };
  }

  private listsOf(words: readonly string[]): SortedList[] {
    return words.map((word) => this.find(word) ?? { docs: [], count: 0 });
  }

  private documentsIn({ docs, count }: SortedList): Document[] {
    return docs.slice(0, count).map((id) => ({ id, title: this.titles[id] }));
  }

  private find(word: string): WikiItem | null {
    let item = this.buckets[this.hash(word)];
    while (item !== null && item.word !== word) item = item.next;
    return item;
  }

  private insert(word: string, document: number): void {
    const item = new WikiItem(word, [document], 1, null);
    this.link(item);
    this.u++;
    if (this.u / this.buckets.length >= this.maxLoad) this.double();
  }

  /** Puts an item at the head of its chain. */
  private link(item: WikiItem): void {
    const bucket = this.hash(item.word);
    item.next = this.buckets[bucket];
    this.buckets[bucket] = item;
  }

  /** Relinks every item into twice the buckets. It happens so rarely that a word's share is O(1). */
  private double(): void {
    const old = this.buckets;
    this.buckets = new Array<WikiItem | null>(2 * old.length).fill(null);
    this.hash = this.drawHash(this.buckets.length);
    for (let item of old) {
      while (item !== null) {
        const next = item.next; // linking overwrites it
        this.link(item);
        item = next;
      }
    }
  }
}
