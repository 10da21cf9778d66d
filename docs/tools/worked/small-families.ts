/** Lesson 5's small cases: H1, H2 and H3 with numbers that fit in one's head. */
import type { Row } from '../../../experiments/harness/experiment.ts';

const upTo = (end: number): number[] => Array.from({ length: end }, (_, i) => i);

/** The buckets of the keys x and y under every function of H1: a row for each a, a column for each b. */
export function everyH1(p: number, m: number, x: number, y: number): Row[] {
  const cell = (a: number, b: number): string => {
    const [first, second] = [x, y].map((key) => ((a * key + b) % p) % m);
    return `${first}, ${second}${first === second ? ' ●' : ''}`;
  };
  return upTo(p)
    .slice(1)
    .map((a) => ({
      Seeds: `a = ${a}`,
      ...Object.fromEntries(upTo(p).map((b) => [`b = ${b}`, cell(a, b)])),
    }));
}

/** What H3's polynomial makes of some words of digits, at every point c. */
export function everyPoint(p: number, ...words: string[]): Row[] {
  const valueAt = (c: number, word: string): number =>
    Array.from(word, Number).reduce((x, digit) => (x * c + digit) % p, 1);
  return words.map((word) => ({
    Word: word,
    ...Object.fromEntries(upTo(p).map((c) => [`c = ${c}`, valueAt(c, word)])),
  }));
}

/** One function of H2 on 8 bits, for 4 buckets. */
export function oneH2(a: number, b: number, ...keys: number[]): Row[] {
  return keys.map((x) => {
    const value = (a * x + b) % 256;
    const bits = value.toString(2).padStart(8, '0');
    return {
      x,
      [`${a}·x + ${b}`]: a * x + b,
      'mod 256': value,
      'In binary': `${bits.slice(0, 2)} ${bits.slice(2)}`,
      Bucket: value >> 6,
    };
  });
}
