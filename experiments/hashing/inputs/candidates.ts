/** The functions whose quality is measured, a student's own among them. */
import { basename } from 'node:path';
import { InputError } from '../../../shared/system/errors.ts';
import { loadModule } from '../../../shared/learner/load-module.ts';
import type { Random } from '../../../shared/random.ts';
import {
  characterSum,
  drawDotProduct,
  drawH3,
  drawH4,
  drawH5,
  fnv1a,
  javaHashCode,
  jjhash,
} from '../functions/index.ts';

/** A fixed function gives 32 bits once and for all. A family is drawn from for each m. */
export type Candidate = { name: string } & (
  | { fixed: (word: string) => number }
  | { draw: (m: number, random: Random) => (word: string) => number }
);

export const CONTROL = 'Sum (control)';

/** What the band describes: a new random bucket for each word. No word may be hashed twice. */
export const TRULY_RANDOM: Candidate = {
  name: 'Random (control)',
  draw: (m, random) => () => random() % m,
};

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

/** The module's default export takes a word and returns an integer. It is tried on the words at once. */
export async function loadCandidate(path: string, words: string[]): Promise<Candidate> {
  const { exports, attempt } = await loadModule(path);
  const hash = exports.default;
  if (typeof hash !== 'function') {
    throw new InputError(`${path} must have a default export (word: string) => number`);
  }
  const hashes = new Map<string, number>();
  try {
    attempt(
      () => words.forEach((word) => hashes.set(word, low32Bits(hash(word)))),
      5 + words.length / 10_000,
    );
  } catch (error) {
    throw new InputError(
      `${path} fails on ${JSON.stringify(words[hashes.size])}: ${(error as Error).message}`,
    );
  }
  return { name: basename(path), fixed: (word) => hashes.get(word) ?? 0 };
}

function low32Bits(value: unknown): number {
  if (typeof value === 'bigint') return Number(BigInt.asUintN(32, value));
  if (Number.isSafeInteger(value)) return (value as number) >>> 0;
  throw new InputError(`it gives ${String(value)}, which is not an integer below 2^53`);
}
