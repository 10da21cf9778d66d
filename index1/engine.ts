/**
 * Index 1: a singly linked list of every word (thesis §2).
 * Invariant: the list holds all n words of the corpus, in order.
 * Build Θ(n), search O(n). The answer is yes or no.
 *
 * @module wikisearch/index1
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
export class Index1 implements Engine<boolean> {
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

  search(word: string): boolean {
    for (let item = this.head; item !== null; item = item.next) {
      if (item.word === word) return true;
    }
    return false;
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
