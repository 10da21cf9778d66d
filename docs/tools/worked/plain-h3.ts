/** H3 as lesson 5 first shows it. With the same random bits, `index5/families/h3.ts` agrees. */
import type { Random } from '../../../shared/random.ts';

const p = 2n ** 61n - 1n;

/** A random integer from `least` to p − 1. It takes 61 random bits, and tries again if they miss. */
function randomFrom(least: bigint, random: Random): bigint {
  for (;;) {
    const x = (BigInt(random()) + BigInt(random()) * 2n ** 32n) % 2n ** 61n;
    if (x >= least && x < p) return x;
  }
}

/** Draws one function of the family H3, for a table of m buckets. */
export function drawPlainH3(m: number, random: Random): (word: string) => number {
  const a = randomFrom(1n, random);
  const b = randomFrom(0n, random);
  const c = randomFrom(0n, random);

  return (word) => {
    let x = 1n;
    for (let i = 0; i < word.length; i++) x = (x * c + BigInt(word.charCodeAt(i))) % p;
    return Number(((a * x + b) % p) % BigInt(m));
  };
}
