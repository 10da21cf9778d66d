/**
 * Index 4: a chained hash table of unique words (thesis §5).
 * Invariant: a word's item is in the chain of bucket `hash(word)`, and in no other.
 * Build O(n), search O(1 + dₓ), if the hash spreads the words evenly.
 *
 * @module wikisearch/index4
 */
import type { Document, Engine } from '../shared/engine.ts';
import type { Structure } from '../shared/structure.ts';
import { maxLoadOf, type TableOptions } from '../shared/table-options.ts';
import { hashFor, type Hash } from './hash.ts';

class DocItem {
  constructor(
    readonly document: Document,
    readonly next: DocItem | null,
  ) {}
}

class WikiItem {
  constructor(
    readonly word: string,
    public docs: DocItem,
    public next: WikiItem | null,
  ) {}
}

/** A search engine on a hash table, with Java's hash function. */
export class Index4 implements Engine<Document[]> {
  /** The heads of the m chains. */
  private buckets = new Array<WikiItem | null>(128).fill(null);
  private hash: Hash;
  private readonly maxLoad: number;
  /** The number of unique words. */
  private u = 0;
  /** The number of documents. */
  private d = 0;

  /** Makes an empty index. */
  constructor(options: TableOptions = {}) {
    this.maxLoad = maxLoadOf(options);
    this.hash = hashFor(this.buckets.length);
  }

  add(title: string, words: Iterable<string>): void {
    const document = { id: this.d++, title };
    for (const word of words) {
      const item = this.find(word);
      if (item === null) this.insert(word, document);
      // A document's words arrive together, so only the newest posting can be a repeat.
      else if (item.docs.document !== document) item.docs = new DocItem(document, item.docs);
    }
  }

  search(word: string): Document[] {
    const item = this.find(word);
    if (item === null) return [];
    const documents: Document[] = [];
    for (let doc: DocItem | null = item.docs; doc !== null; doc = doc.next) {
      documents.push(doc.document);
    }
    return documents.reverse();
  }

  view(): Structure {
    return { kind: 'hash table', buckets: this.buckets };
  }

  private find(word: string): WikiItem | null {
    let item = this.buckets[this.hash(word)];
    while (item !== null && item.word !== word) item = item.next;
    return item;
  }

  private insert(word: string, document: Document): void {
    const item = new WikiItem(word, new DocItem(document, null), null);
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
    this.hash = hashFor(this.buckets.length);
    for (let item of old) {
      while (item !== null) {
        const next = item.next; // linking overwrites it
        this.link(item);
        item = next;
      }
    }
  }
}
