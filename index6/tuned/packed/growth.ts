/** How the packed arrays grow, and where they stop. */
import { InputError } from '../../../shared/system/errors.ts';

/** The most that a packed index holds. Past any of these, an address would wrap around. */
export const CAPACITY = {
  documents: 2 ** 26,
  'unique words': 2 ** 27,
  'bytes of long words': 2 ** 32,
  'bytes of postings': 2 ** 32,
  'bytes of titles': 2 ** 31 - 1,
};

/** Refuses to go past the capacity. */
export function checkCapacity(what: keyof typeof CAPACITY, needed: number): void {
  if (needed <= CAPACITY[what]) return;
  const limit = CAPACITY[what].toLocaleString('en');
  throw new InputError(`the corpus is too large: the packed index holds at most ${limit} ${what}`);
}

/** The array itself if it has `needed` slots, or else a copy that is doubled until it does. */
export function withRoom<A extends Int32Array | Uint8Array>(array: A, needed: number): A {
  if (needed <= array.length) return array;
  let length = 256;
  while (length < needed) length *= 2;
  // The system hands over memory only when it is written to, so the unused slots cost nothing.
  const larger = (
    array instanceof Int32Array ? new Int32Array(length) : new Uint8Array(length)
  ) as A;
  larger.set(array);
  return larger;
}
