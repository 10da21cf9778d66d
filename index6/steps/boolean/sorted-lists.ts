/** AND and OR on sorted lists of document numbers. */

/** The first `count` slots of `docs`, in rising order. A WikiItem is one. */
export interface SortedList {
  readonly docs: readonly number[];
  readonly count: number;
}

/** What is in either list. A finger walks along each, and the one at the smaller number moves on. */
export function union(a: SortedList, b: SortedList): SortedList {
  const docs: number[] = [];
  for (let i = 0, j = 0; i < a.count || j < b.count;) {
    const x = i < a.count ? a.docs[i] : Infinity;
    const y = j < b.count ? b.docs[j] : Infinity;
    docs.push(Math.min(x, y));
    if (x <= y) i++;
    if (y <= x) j++;
  }
  return { docs, count: docs.length };
}

/** What is in both lists. We walk along the short one, and gallop through the long one. */
export function intersection(short: SortedList, long: SortedList): SortedList {
  const docs: number[] = [];
  for (let i = 0, j = 0; i < short.count; i++) {
    const document = short.docs[i];
    j = gallop(long, j, document);
    if (j < long.count && long.docs[j] === document) docs.push(document);
  }
  return { docs, count: docs.length };
}

/**
 * The first slot from `start` on whose number is at least `target`, or `count` if there is none.
 * To pass g slots takes about 2·log₂ g reads.
 */
function gallop({ docs, count }: SortedList, start: number, target: number): number {
  // Invariant: the slot that we want is not before `low`.
  let low = start;
  let high = start;
  for (let jump = 1; high < count && docs[high] < target; jump *= 2) {
    low = high + 1;
    high = Math.min(high + jump, count);
  }
  // Now it is not after `high` either, so a binary search finds it.
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (docs[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
