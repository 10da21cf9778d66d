/** Counts what an engine holds by walking its view, so that no counter clutters an algorithm. */
import { lengthOf, nodesOf, walk } from './structure.ts';
import type { Item, Structure } from './structure.ts';

/** The size of a structure. A version leaves out what it does not have. */
export interface Statistics {
  /** u. */
  uniqueWords?: number;
  /** V_d: the number of (word, document) pairs. */
  postings?: number;
  /** m. */
  buckets?: number;
  /** Pairs of words that share a bucket: Σ C(b, 2), where b is the length of a chain. */
  collisions?: number;
  /** The most words in one bucket. */
  longestChain?: number;
  /** The nodes of a trie, without its root. */
  nodes?: number;
  /** The bytes of all lists of gaps. */
  listBytes?: number;
}

/** Measures a structure, in time linear in its size. */
export function statistics(structure: Structure): Statistics {
  if (structure.kind === 'every word') return {};
  if (structure.kind === 'unique words') return listCounts(structure);
  if (structure.kind === 'trie')
    return { ...listCounts(structure), nodes: sumOf(nodesOf(structure.root), () => 1) - 1 };

  const table = { uniqueWords: 0, postings: 0, buckets: 0, collisions: 0, longestChain: 0 };
  table.postings =
    structure.kind === 'packed' ? structure.postings : sumOf(itemsOf(structure), postingsOf);
  for (const b of chainLengths(structure)) {
    table.uniqueWords += b;
    table.buckets++;
    table.collisions += (b * (b - 1)) / 2;
    table.longestChain = Math.max(table.longestChain, b);
  }
  if (structure.kind !== 'gaps') return table;
  const bytesOf = (item: Item): number => ('gaps' in item ? item.gaps.bytes().length : 0);
  return { ...table, listBytes: sumOf(itemsOf(structure), bytesOf) };
}

/** The length of each chain. A plain list is a table with one bucket, and a trie has none. */
export function* chainLengths(structure: Structure): Generator<number> {
  if (structure.kind === 'packed') yield* structure.chainLengths();
  else if ('head' in structure) yield lengthOf(structure.head);
  else if ('buckets' in structure) for (const head of structure.buckets) yield lengthOf(head);
}

/** The objects that a structure spends on its words and postings: items, nodes and arrays. */
export function countObjects(structure: Structure, counts = statistics(structure)): number {
  const { uniqueWords = 0, postings = 0, nodes = 0 } = counts;
  switch (structure.kind) {
    case 'every word':
      return lengthOf(structure.head);
    case 'unique words':
    case 'hash table':
      return uniqueWords + postings;
    case 'look-up table':
      return sumOf(itemsOf(structure), objectsOf);
    case 'gaps':
      return 3 * uniqueWords; // an item, a list and its bytes for each word
    case 'trie':
      return nodes + 2 * uniqueWords;
    case 'packed':
      return 0; // they all share a few large arrays
  }
}

/** An item and its array, and the arrays that a step adds. */
function objectsOf(item: Item): number {
  if ('positions' in item) return 3 + item.count;
  return 'counts' in item ? 3 : 2;
}

function listCounts(structure: Structure): Statistics {
  return {
    uniqueWords: sumOf(itemsOf(structure), () => 1),
    postings: sumOf(itemsOf(structure), postingsOf),
  };
}

function* itemsOf(structure: Structure): Generator<Item> {
  if ('head' in structure) yield* walk<Item>(structure.head);
  if ('buckets' in structure) for (const head of structure.buckets) yield* walk<Item>(head);
  if ('root' in structure) for (const { item } of nodesOf(structure.root)) if (item) yield item;
}

function postingsOf(item: Item): number {
  if ('count' in item) return item.count;
  if ('gaps' in item) return item.gaps.numbers().length;
  return 'docs' in item ? lengthOf(item.docs) : 0;
}

function sumOf<T>(items: Iterable<T>, amount: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}
