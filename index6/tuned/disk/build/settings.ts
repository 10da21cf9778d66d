/** What a build can be told, and what follows from it. */
import { availableParallelism } from 'node:os';
import type { BuildOptions } from '../../../../shared/build.ts';
import type { TableOptions } from '../../../../shared/table-options.ts';
import { checkRule, type WordRule } from '../../../../shared/words.ts';

export const DEFAULT_MEMORY_MIB = 256;
export const MOST_MEMORY_MIB = 2 ** 20;
export const MOST_THREADS = 64;

/** How to build an index with positions. Its answers depend on neither `memory` nor `threads`. */
export interface IndexOptions extends BuildOptions, TableOptions {
  /** Stores the text too, compressed, which `find` needs. The word rule is then `natural` by default. */
  keepText?: boolean;
  /** The MiB that all threads together may fill before they write a segment. The default is 256. */
  memory?: number;
  /** How many threads build side by side. The default is the number of cores. */
  threads?: number;
  /**
   * Called now and then with the share of the work that is done, from 0 to 1.
   * @internal
   */
  onShare?: (share: number) => void;
}

export function ruleOf({
  keepText,
  words = keepText ? 'natural' : 'thesis',
}: IndexOptions): WordRule {
  checkRule(words);
  return words;
}

export interface Budget {
  threads: number;
  /** The most bytes of text in a chunk, and the most that a thread may spend on a segment. */
  chunkBytes: number;
  segmentBytes: number;
}

/** Larger chunks gain nothing, and a segment's places must stay within 32-bit integers. */
const LARGEST_CHUNK = 2 ** 28;

/** A quarter of a thread's share is for its chunk, and the rest for its segment. */
export function budgetOf({
  memory = DEFAULT_MEMORY_MIB,
  threads = Math.min(availableParallelism(), MOST_THREADS),
}: IndexOptions): Budget {
  if (!(memory > 0)) throw new RangeError(`memory must be above 0, not ${memory}`);
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS)
    throw new RangeError(
      `threads must be a whole number from 1 to ${MOST_THREADS}, not ${threads}`,
    );
  const chunkBytes = Math.min(Math.ceil((memory * 2 ** 20) / threads / 4), LARGEST_CHUNK);
  return { threads, chunkBytes, segmentBytes: 3 * chunkBytes };
}
