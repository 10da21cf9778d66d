import type { Mismatch } from './contract.ts';

/** A mismatch, unless the two are the same as JSON. */
export function unlessEqual(
  question: string,
  expected: unknown,
  actual: unknown,
): Mismatch | undefined {
  const plain = JSON.stringify(actual) ?? '"nothing"';
  return JSON.stringify(expected) === plain
    ? undefined
    : { question, expected, actual: JSON.parse(plain) };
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
