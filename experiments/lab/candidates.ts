/** The functions whose quality is measured, a student's own among them. */
import { basename } from 'node:path';
import { InputError } from '../../shared/errors.ts';
import { loadModule, messageOf } from '../../shared/load-module.ts';
import type { Random } from '../../shared/random.ts';
import {
  characterSum,
  drawDotProduct,
  drawH3,
  drawH4,
  drawH5,
  fnv1a,
  javaHashCode,
  jjhash,
} from '../hashing/index.ts';

/** A fixed function gives 32 bits once and for all. A family is drawn from for each m. */
export type Candidate = { name: string } & (
  | { fixed: (word: string) => number }
  | { draw: (m: number, random: Random) => (word: string) => number }
);

export const CONTROL = 'Sum (control)';

export function builtInCandidates(longestWord: number): Candidate[] {
  return [
    { name: 'Java', fixed: javaHashCode },
    { name: 'H3', draw: drawH3 },
    { name: 'H4', draw: drawH4 },
    { name: 'H5', draw: drawH5 },
    { name: 'Dot product', draw: (m, random) => drawDotProduct(m, random, longestWord) },
    { name: 'FNV-1a', fixed: fnv1a },
    { name: 'jjhash', fixed: jjhash },
    { name: CONTROL, fixed: characterSum },
  ];
}

/** The module's default export takes a word and returns an integer. */
export async function loadCandidate(path: string): Promise<Candidate> {
  const { default: hash } = await loadModule(path);
  if (typeof hash !== 'function') {
    throw new InputError(`${path} must have a default export (word: string) => number`);
  }
  function attempt(word: string): unknown {
    try {
      return (hash as (word: string) => unknown)(word);
    } catch (error) {
      throw new InputError(`${path} threw on ${JSON.stringify(word)}: ${messageOf(error)}`);
    }
  }
  function fixed(word: string): number {
    const value = attempt(word);
    if (typeof value === 'bigint') return Number(BigInt.asUintN(32, value));
    if (Number.isSafeInteger(value)) return (value as number) >>> 0;
    throw new InputError(
      `${path} gave ${String(value)} for ${JSON.stringify(word)}, not an integer below 2^53`,
    );
  }
  return { name: basename(path), fixed };
}
