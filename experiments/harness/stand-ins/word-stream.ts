/**
 * Chooses the words of a stand-in, as ranks. Each is new (Heaps' law), a repeat from earlier in its
 * document, or a draw from the words so far (Zipf's law). The first two chances are steered so
 * that u and V_d follow the thesis's figures.
 */
import type { Random } from '../../../shared/random.ts';
import { dueAfter } from './targets.ts';

/** Rank r is drawn in proportion to 1/((r + SHIFT)(r + KNEE)): as 1/r up to the knee, then 1/r². */
const SHIFT = 0.9;
const KNEE = 12_000;

export class WordStream {
  private n = 0;
  private u = 100;
  private postings = 0;
  private document = 0;
  private readonly lastDocument: Int32Array;

  constructor(
    private readonly ranks: number,
    private readonly random: Random,
  ) {
    this.lastDocument = new Int32Array(ranks);
  }

  /** The words of the next document. */
  next(length: number): Int32Array {
    const missingWords = dueAfter(this.n + length, 'uniqueWords') - this.u;
    const duePostings = dueAfter(this.n, 'postings');
    const surplus = (this.postings - duePostings) / (0.01 * duePostings + 5000);
    const newChance = Math.min(missingWords / length, 0.3);
    const repeatChance = Math.min(Math.max(0.3 + surplus, 0.05), 0.65);
    // The draw inverts the distribution's cumulative sum, whose logarithm spans this much.
    const span = Math.log(((this.u + SHIFT) / (this.u + KNEE)) * (KNEE / SHIFT));

    const words = new Int32Array(length);
    this.document++;
    for (let i = 0; i < length; i++) {
      const chance = this.uniform();
      const isNew = (i === 0 || chance < newChance) && this.u < this.ranks; // titles are unique
      if (isNew) words[i] = this.u++;
      else if (chance > 1 - repeatChance) words[i] = words[Math.floor(this.uniform() * i)];
      else words[i] = zipfRank(this.uniform() * span);

      if (this.lastDocument[words[i]] !== this.document) this.postings++;
      this.lastDocument[words[i]] = this.document;
    }
    this.n += length;
    return words;
  }

  private uniform(): number {
    return this.random() / 2 ** 32;
  }
}

function zipfRank(logarithm: number): number {
  const ratio = (SHIFT / KNEE) * Math.exp(logarithm); // (r + SHIFT)/(r + KNEE)
  return Math.max(0, Math.floor((ratio * KNEE - SHIFT) / (1 - ratio)));
}
