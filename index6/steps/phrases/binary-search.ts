/** Finds a number in a sorted array, by halving the part in which it can be. */

/** The slot of `target` among the first `count`, or −1. It reads about log₂ count slots. */
export function binarySearch(sorted: number[], target: number, count = sorted.length): number {
  // Invariant: if the target is there, then it is at `low` or later, and before `high`.
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = sorted[middle];
    if (found === target) return middle;
    if (found < target) low = middle + 1;
    else high = middle;
  }
  return -1;
}
