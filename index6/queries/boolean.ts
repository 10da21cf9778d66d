/**
 * AND, OR and NOT. Every part of a query becomes a `Match`, which can list its documents, or say
 * which of some candidates it holds. An AND lists only its smallest part, and asks the others
 * about those documents, so it costs about its shortest list.
 */
import type { Postings } from '../packed/postings.ts';
import { probe, sift, Union, type List } from './lists.ts';

export interface Match {
  /** It has at most this many documents. */
  size: number;
  all(): List;
  among(candidates: List): List;
}

export function listed(list: List): Match {
  return {
    size: list.length,
    all: () => list,
    among: (candidates) => sift(candidates, list, 'shared'),
  };
}

export function oneWord(word: number, postings: Postings): Match {
  const size = postings.count(word);
  if (size === 0) return listed(new Int32Array(0));
  return {
    size,
    all() {
      const list = new Int32Array(size);
      postings.read(word, list);
      return list;
    },
    among: (candidates) => probe(candidates, postings.cursor(word)),
  };
}

/** An OR of the words of a wildcard. They can be very many, so they share one array for decoding. */
export function anyWord(words: Int32Array, postings: Postings, d: number): Match {
  const list = new Int32Array(
    words.reduce((most, word) => Math.max(most, postings.count(word)), 0),
  );
  const union = new Union(d);
  for (const word of words) {
    postings.read(word, list);
    union.add(list, postings.count(word));
  }
  return listed(union.list());
}

export function and(parts: Match[]): Match {
  const [smallest, ...others] = parts.toSorted((a, b) => a.size - b.size);
  const amongOthers = (list: List): List => others.reduce((left, part) => part.among(left), list);
  return {
    size: smallest.size,
    all: () => amongOthers(smallest.all()),
    among: (candidates) => amongOthers(smallest.among(candidates)),
  };
}

export function or(parts: Match[], d: number): Match {
  function unite(listOf: (part: Match) => List): List {
    const union = new Union(d);
    for (const part of parts) union.add(listOf(part));
    return union.list();
  }
  return {
    size: Math.min(
      d,
      parts.reduce((sum, part) => sum + part.size, 0),
    ),
    all: () => unite((part) => part.all()),
    among: (candidates) => unite((part) => part.among(candidates)),
  };
}

/** Alone it costs d, the number of documents. Within an AND it only takes candidates away. */
export function not(part: Match, d: number): Match {
  const among = (candidates: List): List => sift(candidates, part.among(candidates), 'unshared');
  return { size: d, all: () => among(new Int32Array(d).map((_, id) => id)), among };
}
