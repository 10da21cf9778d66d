/** Read-only views of the engines' structures. Statistics, checks and drawings all walk these. */
import type { Document } from './engine.ts';

/** The head of a singly linked list of items, or `null` for the empty list. */
export type List<Item> = (Item & { /** The rest of the list. */ readonly next: List<Item> }) | null;

/** A word and a document. Index 1 and 2 keep one for every word of the corpus. */
export interface Occurrence {
  /** The word. */
  readonly word: string;
  /** The document that it stands in. */
  readonly document: Document;
}

/** A unique word with a linked list of documents, as in Index 3 to 5. */
export interface LinkedEntry {
  /** The word. */
  readonly word: string;
  /** Its documents, newest first. */
  readonly docs: List<Pick<Occurrence, 'document'>>;
}

/** A unique word with a doubling array of document numbers, as in Index 6. */
export interface ArrayEntry {
  /** The word. */
  readonly word: string;
  /** Its document numbers, oldest first, and then the unused slots. */
  readonly docs: readonly number[];
  /** How many slots of `docs` are in use. */
  readonly count: number;
}

/** What an engine holds. `kind` tells the shapes apart. */
export type Structure =
  | { kind: 'every word'; head: List<Occurrence> }
  | { kind: 'unique words'; head: List<LinkedEntry> }
  | { kind: 'hash table'; buckets: readonly List<LinkedEntry>[] }
  | { kind: 'look-up table'; buckets: readonly List<ArrayEntry>[]; titles: readonly string[] }
  | { kind: 'packed'; postings: number; chainLengths: () => Iterable<number> };

/** The items of a linked list, from its head to its tail. */
export function* walk<Item>(head: List<Item>): Generator<Item> {
  for (let item = head; item !== null; item = item.next) yield item;
}

/** The number of items in a linked list. */
export function lengthOf(head: List<unknown>): number {
  let length = 0;
  for (let item = head; item !== null; item = item.next) length++;
  return length;
}
