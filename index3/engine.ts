/**
 * Index 3: a linked list of unique words, each with its documents (thesis §4).
 * Invariant: each of the u unique words has one item, whose documents are newest first.
 * Build O(n·u), search O(u + dₓ), where dₓ documents hold the word.
 *
 * @module wikisearch/index3
 */
import type { Document, Engine } from '../shared/engine.ts';
import type { Structure } from '../shared/structure.ts';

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

/** A search engine on a linked list of unique words. */
export class Index3 implements Engine<Document[]> {
  private head: WikiItem | null = null;
  private tail: WikiItem | null = null;
  /** The number of documents. */
  private d = 0;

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
    return { kind: 'unique words', head: this.head };
  }

  private find(word: string): WikiItem | null {
    let item = this.head;
    while (item !== null && item.word !== word) item = item.next;
    return item;
  }

  private insert(word: string, document: Document): void {
    const item = new WikiItem(word, new DocItem(document, null), null);
    if (this.tail === null) this.head = item;
    else this.tail.next = item;
    this.tail = item;
  }
}
