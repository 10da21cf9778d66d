/** Counts what an engine holds by walking its view, so that no counter clutters an algorithm. */
import { lengthOf, walk } from './structure.ts';
import type { ArrayEntry, LinkedEntry, List, Structure } from './structure.ts';

/** The size of a structure. A version leaves out what it does not have. */
export interface Statistics {
  /** u, which the thesis also calls V_w. */
  uniqueWords?: number;
  /** V_d: the number of (word, document) pairs. */
  postings?: number;
  /** m. */
  buckets?: number;
  /** Pairs of words that share a bucket: Σ C(b, 2), where b is the length of a chain. */
  collisions?: number;
  /** The most words in one bucket. */
  longestChain?: number;
}

/** Measures a structure, in time linear in its size. */
export function statistics(structure: Structure): Statistics {
  if (structure.kind === 'every word') return {};
  if (structure.kind === 'unique words') {
    return { uniqueWords: lengthOf(structure.head), postings: countPostings([structure.head]) };
  }
  const table = { uniqueWords: 0, postings: 0, buckets: 0, collisions: 0, longestChain: 0 };
  table.postings =
    structure.kind === 'packed' ? structure.postings : countPostings(structure.buckets);
  for (const b of chainLengths(structure)) {
    table.uniqueWords += b;
    table.buckets++;
    table.collisions += (b * (b - 1)) / 2;
    table.longestChain = Math.max(table.longestChain, b);
  }
  return table;
}

/** The length of each chain. A plain list is a table with one bucket. */
export function* chainLengths(structure: Structure): Generator<number> {
  if (structure.kind === 'packed') yield* structure.chainLengths();
  else if ('head' in structure) yield lengthOf(structure.head);
  else for (const head of structure.buckets) yield lengthOf(head);
}

/** The objects that a structure spends on its words and postings: list items and arrays. */
export function countObjects(structure: Structure): number {
  const { uniqueWords = 0, postings = 0 } = statistics(structure);
  switch (structure.kind) {
    case 'every word':
      return lengthOf(structure.head);
    case 'unique words':
    case 'hash table':
      return uniqueWords + postings;
    case 'look-up table':
      return 2 * uniqueWords; // an item and an array for each word
    case 'packed':
      return 0; // they all share a few large arrays
  }
}

function countPostings(chains: readonly List<LinkedEntry | ArrayEntry>[]): number {
  let postings = 0;
  for (const head of chains) {
    for (const entry of walk(head)) {
      postings += 'count' in entry ? entry.count : lengthOf(entry.docs);
    }
  }
  return postings;
}
