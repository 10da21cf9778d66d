/** The code that the answers of lessons 1 to 3 show. Each function stands in for a method. */
import type { Document } from '../../../shared/engine.ts';

interface WikiItem {
  word: string;
  document: Document;
  next: WikiItem | null;
}

interface WordList {
  head: WikiItem | null;
  tail: WikiItem | null;
}

interface Count {
  document: Document;
  times: number;
}

export function isInList(item: WikiItem | null, word: string): boolean {
  return item !== null && (item.word === word || isInList(item.next, word));
}

export function countByDocument(head: WikiItem | null, word: string): Count[] {
  const counts: Count[] = [];
  for (let item = head; item !== null; item = item.next) {
    if (item.word !== word) continue;
    const last = counts.at(-1);
    if (last?.document === item.document) last.times++;
    else counts.push({ document: item.document, times: 1 });
  }
  return counts;
}

export function findAndMoveToFront(list: WordList, word: string): WikiItem | null {
  let before: WikiItem | null = null;
  let item = list.head;
  while (item !== null && item.word !== word) {
    before = item;
    item = item.next;
  }
  if (item === null || before === null) return item; // not there, or in front already
  before.next = item.next;
  if (item === list.tail) list.tail = before;
  item.next = list.head;
  list.head = item;
  return item;
}
