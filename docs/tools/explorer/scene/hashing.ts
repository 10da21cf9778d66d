/** How a word's hash becomes its bucket. */
import { javaHashCode } from '../../../../index4/hash.ts';
import { randomHashes } from '../../../../index6/hash.ts';
import type { TableOptions } from '../../../../shared/table-options.ts';

export interface Hashing {
  word: string;
  bucket: number;
  /** Missing if the engine's function is none of ours. */
  hash?: {
    name: string;
    /** Only Java's is short enough to be written as a number. */
    value?: number;
    /** Some of its bits, of which the first or the last `taken` are the bucket. */
    bits: string;
    end: 'first' | 'last';
    taken: number;
  };
}

const FIRST_BUCKETS = 128;
const WIDEST = 30;
const SHOWN_BITS = 16;

/** A function that sends these to the same buckets as the engine does is the engine's function. */
const PROBES = ['is', 'this', 'the', 'same', 'function'];

/** `bucketOf` tells which of its m buckets the engine reads when it searches for a word. */
export function hashingOf(
  word: string,
  bucketOf: (word: string) => number,
  m: number,
  options: TableOptions,
): Hashing | undefined {
  const bucket = bucketOf(word);
  if (bucket === -1) return undefined;
  const taken = Math.log2(m);
  if (!Number.isInteger(taken)) return { word, bucket };
  const wide = widened(m, options);
  const family = (options.hash ?? 'h3').toUpperCase();
  const candidates = [
    { name: 'Java’s hash', hash: javaHashCode, end: 'last' },
    { name: family, hash: wide, end: 'last' },
    { name: family, hash: wide, end: 'first' },
  ] as const;

  for (const { name, hash, end } of candidates) {
    const bitsOf = (word: string, count: number): string => {
      const bits = (hash(word) >>> 0).toString(2).padStart(WIDEST, '0');
      return end === 'last' ? bits.slice(-count) : bits.slice(0, count);
    };
    if ([word, ...PROBES].some((other) => parseInt(bitsOf(other, taken), 2) !== bucketOf(other)))
      continue;
    const value = hash === javaHashCode ? hash(word) : undefined;
    return { word, bucket, hash: { name, value, bits: bitsOf(word, SHOWN_BITS), end, taken } };
  }
  return { word, bucket };
}

/**
 * The function that a table of m buckets has drawn, but giving more of its bits. A draw takes
 * the same random numbers whatever the size of the table, so the seed lets us repeat the draws.
 */
function widened(m: number, options: TableOptions): (word: string) => number {
  const draw = randomHashes(options);
  for (let size = FIRST_BUCKETS; size < m; size *= 2) draw(size);
  return draw(2 ** WIDEST);
}
