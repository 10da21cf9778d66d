/** A cache of the latest answers. Each key has one slot that it may use, and evicts who was there. */
import type { Document } from '../../shared/engine.ts';

export const SLOTS = 256;
/** The most documents in all answers together: 32 MiB of references. */
const ROOM = 2 ** 22;

export class Recent<Key> {
  private slots: ({ key: Key; documents: Document[] } | undefined)[] = [];
  private size = 0;

  constructor(private readonly slotOf: (key: Key) => number) {}

  /** A copy, since the caller may change it. */
  answer(key: Key): Document[] | undefined {
    const slot = this.slots[this.slotOf(key)];
    return slot?.key === key ? slot.documents.slice() : undefined;
  }

  keep(key: Key, documents: Document[]): void {
    if (documents.length === 0 || documents.length > ROOM) return;
    if (this.size + documents.length > ROOM) this.clear();
    const slot = this.slotOf(key);
    this.size += documents.length - (this.slots[slot]?.documents.length ?? 0);
    this.slots[slot] = { key, documents: documents.slice() };
  }

  clear(): void {
    if (this.size > 0) this.slots = [];
    this.size = 0;
  }
}
