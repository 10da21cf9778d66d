/** Ways to look for a mismatch. Each gives `undefined` when all is well, so `??` chains them. */
import type { Mismatch } from './contract.ts';

/** A mismatch, unless the two are the same as JSON. */
export function unlessEqual(
  question: string,
  expected: unknown,
  actual: unknown,
  hint?: string,
): Mismatch | undefined {
  const plain = jsonOf(actual);
  return JSON.stringify(expected) === plain
    ? undefined
    : { question, expected, actual: JSON.parse(plain), hint };
}

/** JSON would show a `Set` or a `Promise` as `{}`, and refuses a `BigInt` or a circle. */
function jsonOf(value: unknown): string {
  const tag = Object(value)[Symbol.toStringTag];
  try {
    const spelled = (_: string, part: unknown): unknown =>
      typeof part === 'bigint' ? `${part}n` : part;
    return JSON.stringify(tag ? `a ${tag}` : value, spelled) ?? '"nothing"';
  } catch {
    return '"something that refers to itself"';
  }
}

export function unlessAtMost(
  question: string,
  most: number,
  actual: number,
  hint: string,
): Mismatch | undefined {
  return actual <= most ? undefined : { question, expected: `at most ${most}`, actual, hint };
}

/** The mismatch with these fields, if there is one. */
export function amended(
  mismatch: Mismatch | undefined,
  fields: Partial<Mismatch>,
): Mismatch | undefined {
  return mismatch && { ...mismatch, ...fields };
}

/** The first mismatch that any of the items gives. */
export function firstOf<T>(
  items: Iterable<T>,
  mismatch: (item: T) => Mismatch | undefined,
): Mismatch | undefined {
  for (const item of items) {
    const found = mismatch(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

/**
 * A mismatch only if each of the seeds 1 to `seeds` gives one. Where a right engine is unlucky with
 * probability q, that leaves q to the power of `seeds`, and its first trial is nearly always the last.
 */
export function underEverySeed(
  seeds: number,
  mismatch: (seed: number) => Mismatch | undefined,
): Mismatch | undefined {
  const first = mismatch(1);
  for (let seed = 2; first && seed <= seeds; seed++) {
    if (mismatch(seed) === undefined) return undefined;
  }
  return first;
}
