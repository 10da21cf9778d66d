/**
 * H5 for the words of a batch, which are packed already: pair-multiply-shift on four bytes an
 * entry, as in `families/pair-multiply.ts`. Words of more than 256 bytes go to H3.
 */
import { random64s, type Random } from '../../../shared/random.ts';
import { drawH3 } from '../../families/h3.ts';
import { D } from '../../families/pair-multiply.ts';
import { Register } from '../../families/register.ts';
import { bitsOf } from '../../../shared/buckets.ts';
import type { Batch } from './batch.ts';

export class BatchHash {
  /** The random numbers that were drawn. */
  readonly seeds: number[] = [];
  private readonly l: number;
  private readonly a: BigUint64Array;
  private readonly b: BigUint64Array;
  private readonly h3: (word: string) => number;
  private readonly sum = new Register();

  /** Draws a function for a table of m buckets. */
  constructor(m: number, random: Random) {
    const recorded: Random = () => {
      const seed = random();
      this.seeds.push(seed);
      return seed;
    };
    this.l = bitsOf(m);
    this.a = random64s(D / 4, recorded);
    this.b = random64s(D + 1, recorded);
    this.h3 = drawH3(m, recorded);
  }

  /** The function that these seeds gave when they were drawn. */
  static from(m: number, seeds: Int32Array): BatchHash {
    let next = 0;
    return new BatchHash(m, () => seeds[next++] >>> 0);
  }

  /** The bucket of word i of the batch. */
  bucket(batch: Batch, i: number): number {
    const { a, sum } = this;
    const k = batch.lengths[i];
    if (k > D) return this.h3(batch.word(i));

    const start = batch.starts[i];
    sum.value[0] = this.b[k];
    for (let j = 0; 4 * j < k; j += 2) {
      const first = BigInt(batch.entries[start + j] >>> 0);
      const second = BigInt(batch.entries[start + j + 1] >>> 0);
      sum.value[0] = BigInt.asUintN(64, sum.value[0] + (a[j] + second) * (a[j + 1] + first));
    }
    return sum.highBits(this.l);
  }
}
