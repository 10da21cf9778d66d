/**
 * MaxScore, after Turtle and Flood: the best k documents, without scoring them all. A word cannot
 * add more than its weight. Once the lightest words together cannot beat the k-th best score, they
 * stop proposing documents, and are only asked about those that the other words propose.
 * Cost: at worst the lists' lengths, and often little more than the rarest words' lists.
 */
import { END, type Cursor, type Postings } from '../disk/cursor.ts';
import { Best, type Scored } from './best.ts';
import { halfwayCount, shareOf, weightOf } from './bm25.ts';

export class MaxScore {
  /** The lightest first. `reach[i]` is the sum of the weights up to that of word i. */
  private readonly words: Postings[];
  private readonly weights: number[];
  private readonly reach: number[];
  /** So many words, from the lightest, no longer propose documents. */
  private silent = 0;

  /** `lengths` has the number of words in each document. */
  constructor(
    words: Postings[],
    private readonly lengths: Int32Array,
    private readonly averageLength: number,
  ) {
    this.words = words.toSorted((a, b) => b.size - a.size);
    this.weights = this.words.map(({ size }) => weightOf(size, lengths.length));
    let sum = 0;
    this.reach = this.weights.map((weight) => (sum += weight));
  }

  /** The best k among those that match. Without `matches`, any of the words is enough. */
  best(k: number, matches?: Cursor): Scored[] {
    const best = new Best(k);
    for (let target = 0; ;) {
      // Until there are k, a match counts even if it has none of the words, as under a NOT.
      const proposal = matches && best.bar < 0 ? target : this.propose(target);
      const id = matches && proposal !== END ? matches.seek(proposal) : proposal;
      if (id === END) return best.list();
      best.offer(id, this.score(id, best.bar));
      while (this.silent < this.words.length && this.reach[this.silent] <= best.bar) this.silent++;
      target = id + 1;
    }
  }

  private propose(target: number): number {
    const { words } = this;
    let first = END;
    for (let i = this.silent; i < words.length; i++) first = Math.min(first, words[i].seek(target));
    return first;
  }

  /** Adds up from the heaviest word, and gives up once the rest could not lift it over the bar. */
  private score(id: number, bar: number): number {
    const { words, weights, reach } = this;
    const halfway = halfwayCount(this.lengths[id], this.averageLength);
    let score = 0;
    for (let i = words.length - 1; i >= 0 && score + reach[i] > bar; i--) {
      if (words[i].seek(id) === id) score += weights[i] * shareOf(words[i].count(), halfway);
    }
    return score;
  }
}
