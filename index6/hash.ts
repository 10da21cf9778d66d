/** The hash function: drawn at random from a universal family (thesis §6.5). */
import { randomSource } from '../shared/random.ts';
import type { TableOptions } from '../shared/table-options.ts';
import { drawH3 } from './families/h3.ts';
import { drawH4 } from './families/h4.ts';
import { drawH5 } from './families/h5.ts';

/** Sends a word to one of m buckets, numbered from 0. */
export type Hash = (word: string) => number;

/** A source of functions: each call draws a new one, for a table of m buckets. */
export function randomHashes({ hash = 'h3', seed }: TableOptions): (m: number) => Hash {
  const random = randomSource(seed);
  if (hash === 'h3') return (m) => drawH3(m, random);
  if (hash === 'h4') return (m) => drawH4(m, random);
  if (hash === 'h5') return (m) => drawH5(m, random);
  throw new RangeError(`hash must be h3, h4 or h5, not ${hash}`);
}
