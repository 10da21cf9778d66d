/**
 * A cache of the latest long answers. Decoding a list takes about as long as listing it, and the
 * words with long lists are few. Each word has one slot that it may use, and evicts who was there.
 */
import type { Document } from '../../shared/engine.ts';

const SLOTS = 256;
const SHORTEST = 16;
/** The most documents in all answers together: 32 MiB of references. */
const ROOM = 2 ** 22;

export class Recent {
  private slots: ({ word: number; documents: Document[] } | undefined)[] = [];
  private size = 0;

  /** A copy, since the caller may change it. */
  answer(word: number): Document[] | undefined {
    const slot = this.slots[word % SLOTS];
    return slot?.word === word ? slot.documents.slice() : undefined;
  }

  keep(word: number, documents: Document[]): void {
    if (documents.length < SHORTEST || documents.length > ROOM) return;
    if (this.size + documents.length > ROOM) this.clear();
    this.size += documents.length - (this.slots[word % SLOTS]?.documents.length ?? 0);
    this.slots[word % SLOTS] = { word, documents: documents.slice() };
  }

  clear(): void {
    if (this.size > 0) this.slots = [];
    this.size = 0;
  }
}
