/** The dot-product family, after Guglielmo Ferri's shashi. */
import { checkPrimeSync } from 'node:crypto';
import { randomSource, type Random } from '../../../shared/random.ts';
import { uniformsBelow } from './uniform.ts';

/** The shape of a {@link DotProductFamily}. */
export interface DotProductOptions {
  /** k: how many functions to draw. */
  functions: number;
  /** The most items in one input. */
  items: number;
  /** The modulus, which is raised to the next prime if it is none. It must stay below 2⁵³. */
  prime: number;
  /** A generator, or a supply of random bytes. The default is `crypto.getRandomValues`. */
  source?: Random | Uint8Array;
}

/**
 * k functions h(x) = Σ aᵢxᵢ mod p, each with random seeds aᵢ below p. Two different vectors of
 * one length collide with probability exactly 1/p. Trailing zeros add nothing to the sum, so words
 * go through {@link itemsOf} first.
 */
export class DotProductFamily {
  /** The prime. Every hash is below it, and every item must be. */
  readonly p: number;
  private readonly functions: number;
  private readonly items: number;
  private seeds: number[] = [];

  /** @throws RangeError if a size is out of range, or the supply of bytes is too small. */
  constructor({ functions, items, prime, source }: DotProductOptions) {
    for (const [name, value] of Object.entries({ functions, items, prime })) {
      if (Number.isSafeInteger(value) && value >= 1) continue;
      throw new RangeError(`${name} must be a whole number from 1 to 2^53 − 1, not ${value}`);
    }
    this.p = nextPrime(prime);
    this.functions = functions;
    this.items = items;
    this.reseed(source);
  }

  /** Draws all k functions anew. If the supply of bytes is too small, it throws and keeps the old. */
  reseed(source: Random | Uint8Array = randomSource()): void {
    this.seeds = uniformsBelow(this.p, this.functions * this.items, source);
  }

  /**
   * Function number `index`, from 0, of a vector.
   * @throws RangeError if the vector is too long, or an item is not below p.
   */
  hash(index: number, x: ArrayLike<number>): number {
    const { p, seeds, items } = this;
    if (!isBelow(index, this.functions)) throw new RangeError(`there is no function ${index}`);
    if (x.length > items)
      throw new RangeError(`the input has ${x.length} items, but at most ${items} fit`);

    const first = index * items;
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      if (!isBelow(x[i], p))
        throw new RangeError(`item ${i} is ${x[i]}, which is not a whole number below p = ${p}`);
      sum += seeds[first + i] * x[i];
    }
    if (Number.isSafeInteger(sum)) return sum % p;

    // Past 2⁵³ a number drops its low bits, which are the ones that matter.
    let exact = 0n;
    for (let i = 0; i < x.length; i++) exact += BigInt(seeds[first + i]) * BigInt(x[i]);
    return Number(exact % BigInt(p));
  }

  /** The same, for bytes that hold big-endian items of 1 to 4 bytes each. */
  hashBytes(index: number, bytes: Uint8Array, bytesPerItem: 1 | 2 | 3 | 4 = 1): number {
    if (![1, 2, 3, 4].includes(bytesPerItem))
      throw new RangeError(`an item has 1 to 4 bytes, not ${bytesPerItem}`);
    const length = bytes.length / bytesPerItem;
    if (!Number.isInteger(length))
      throw new RangeError(`${bytes.length} bytes are not whole items of ${bytesPerItem}`);
    const buffer = Buffer.from(bytes);
    return this.hash(
      index,
      Array.from({ length }, (_, i) => buffer.readUIntBE(i * bytesPerItem, bytesPerItem)),
    );
  }
}

function isBelow(value: number, limit: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < limit;
}

function nextPrime(least: number): number {
  for (let n = least; Number.isSafeInteger(n); n++) if (checkPrimeSync(BigInt(n))) return n;
  throw new RangeError(`there is no prime from ${least} to 2^53`);
}
