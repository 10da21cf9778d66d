/** Where random seeds come from. */
import { mersenne } from 'pure-rand/generator/mersenne';

/** Each call returns 32 random bits, as an integer from 0 to 2³² − 1. */
export type Random = () => number;

/** Unpredictable bits, or the repeatable sequence of a seed from 0 to 2³² − 1. */
export function randomSource(seed?: number): Random {
  if (seed === undefined) return () => crypto.getRandomValues(new Uint32Array(1))[0];
  const generator = mersenne(seed);
  return () => generator.next() >>> 0;
}

/** `count` random 64-bit integers. */
export function random64s(count: number, random: Random): BigUint64Array {
  const halves = new Uint32Array(2 * count);
  for (let i = 0; i < halves.length; i++) halves[i] = random();
  return new BigUint64Array(halves.buffer);
}
