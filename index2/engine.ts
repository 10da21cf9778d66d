/**
 * Index 2: the same list, searched for documents (thesis §3).
 * Invariant: the list holds all n words of the corpus, in order.
 * Build Θ(n), search Θ(n). The answer is a list of documents.
 *
 * @module wikisearch/index2
 */
import type { Document, Engine } from '../shared/engine.ts';
import type { Structure } from '../shared/structure.ts';

class WikiItem {
  constructor(
    readonly word: string,
    readonly document: Document,
    public next: WikiItem | null,
  ) {}
}

/** A search engine on a linked list of every word. */
export class Index2 implements Engine<Document[]> {
  private head: WikiItem | null = null;
  private tail: WikiItem | null = null;
  /** The number of documents. */
  private d = 0;

  add(title: string, words: Iterable<string>): void {
    const document = { id: this.d++, title };
    for (const word of words) {
      this.insert(word, document);
    }
  }

  search(word: string): Document[] {
    const documents: Document[] = [];
    for (let item = this.head; item !== null; item = item.next) {
      // A document's words stand together, so only the last one found can be a repeat.
      if (item.word === word && item.document !== documents.at(-1)) documents.push(item.document);
    }
    return documents;
  }

  view(): Structure {
    return { kind: 'every word', head: this.head };
  }

  private insert(word: string, document: Document): void {
    const item = new WikiItem(word, document, null);
    if (this.tail === null) this.head = item;
    else this.tail.next = item;
    this.tail = item;
  }
}
