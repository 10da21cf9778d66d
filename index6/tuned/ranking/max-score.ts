/**
 * MaxScore, after Turtle and Flood: the best k documents, without scoring them all. A word cannot
 * add more than its weight, times the highest share in the blocks at hand. Once the lightest words
 * together cannot beat the k-th best score, they stop proposing documents, and are only asked about
 * those that the other words propose.
 * Cost: at worst the lists' lengths, and often little more than the rarest words' lists.
 */
import { halfwayCount, shareOf } from '../disk/bm25.ts';
import { listBits, setBit } from '../disk/coding/bits.ts';
import { END, readUpTo, type Cursor, type Postings } from '../disk/cursor.ts';
import { Best, type Scored } from './best.ts';

/** Who proposes is decided anew for each window. The first ones are narrow, to get a bar soon. */
const [FIRST_WINDOW, WINDOW] = [128, 4096];

const documents = new Int32Array(WINDOW);
const counts = new Int32Array(WINDOW);
/** For each document of the window: whether it has been proposed, and its score so far. */
const proposed = new Int32Array(WINDOW / 32);
const scores = new Float64Array(WINDOW);

/** A word of the query, and the most that it can add to a score. */
export interface Term {
  word: Postings;
  weight: number;
}

export class MaxScore {
  /** The lightest first. `reach[i]` is the most that the words up to i can earn together. */
  private readonly words: Postings[];
  private readonly weights: number[];
  private readonly reach: number[];
  /** So many words, from the lightest, will never propose a document again. */
  private silent = 0;
  private silentWeight = 0;

  /** `lengths` has the number of words in each document. */
  constructor(
    terms: Term[],
    private readonly lengths: Int32Array,
    private readonly averageLength: number,
  ) {
    terms.sort((a, b) => a.weight - b.weight);
    this.words = terms.map(({ word }) => word);
    this.weights = terms.map(({ weight }) => weight);
    let sum = 0;
    this.reach = this.weights.map((weight) => (sum += weight));
  }

  /** The best k of the documents that have any of the words. */
  bestOfAny(k: number): Scored[] {
    const best = new Best(k);
    // A damaged file may have stopped the last query half-way.
    proposed.fill(0);
    for (let end = 0, width = FIRST_WINDOW; ; width = Math.min(2 * width, WINDOW)) {
      const start = this.propose(end, best.bar);
      if (start === END) return best.list();
      end = Math.min(start + width, END);
      const quiet = this.quietIn(start, end, best.bar);
      if (quiet === this.words.length) continue;

      const length = this.scoreProposals(start, end, quiet);
      for (let i = 0; i < length; i++) {
        const id = documents[i];
        best.offer(id, this.addUp(id, scores[id - start], quiet, best.bar));
      }
    }
  }

  /** The best k of the documents that match. Those may be few, so here we take them one by one. */
  bestOf(matches: Cursor, k: number): Scored[] {
    const best = new Best(k);
    for (let target = 0; ;) {
      // Until there are k, a match counts even if it has none of the words, as under a NOT.
      const proposal = best.bar < 0 ? target : this.propose(target, best.bar);
      const id = proposal === END ? END : matches.seek(proposal);
      if (id === END) return best.list();
      best.offer(id, this.addUp(id, 0, this.words.length, best.bar));
      target = id + 1;
    }
  }

  /** The first document from `target` on that has a word which is not silent. */
  private propose(target: number, bar: number): number {
    const { words, weights } = this;
    while (this.silent < words.length && this.silentWeight + weights[this.silent] <= bar)
      this.silentWeight += weights[this.silent++];
    let first = END;
    for (let i = this.silent; i < words.length; i++) first = Math.min(first, words[i].seek(target));
    return first;
  }

  /** How many words, from the lightest, cannot beat the bar together in this window. */
  private quietIn(start: number, end: number, bar: number): number {
    const { words, weights, reach } = this;
    let quiet = 0;
    for (let i = 0, sum = 0; i < words.length; i++) {
      reach[i] = sum += weights[i] * (words[i].highestShare?.(start, end) ?? 1);
      if (sum <= bar) quiet++;
    }
    return quiet;
  }

  /** Scores the words that are not quiet, a list at a time. It lists their documents, and gives the number. */
  private scoreProposals(start: number, end: number, quiet: number): number {
    const { words, weights, lengths, averageLength } = this;
    for (let i = words.length - 1; i >= quiet; i--) {
      const weight = weights[i];
      const length = readUpTo(words[i], start, end, documents, counts);
      for (let j = 0; j < length; j++) {
        const slot = documents[j] - start;
        const before = proposed[slot >> 5] & (1 << (slot & 31)) ? scores[slot] : 0;
        scores[slot] =
          before + weight * shareOf(counts[j], halfwayCount(lengths[documents[j]], averageLength));
        setBit(proposed, slot);
      }
    }
    let length = 0;
    for (let i = 0; 32 * i < end - start; i++) {
      length = listBits(proposed[i], start + 32 * i, documents, length);
      proposed[i] = 0;
    }
    return length;
  }

  /** Adds the first so many words to a score, the heaviest first, until the rest could not lift it over the bar. */
  private addUp(id: number, score: number, quiet: number, bar: number): number {
    const { words, weights, reach } = this;
    for (let i = quiet - 1; i >= 0 && score + reach[i] > bar; i--) {
      if (words[i].seek(id) !== id) continue;
      score +=
        weights[i] * shareOf(words[i].count(), halfwayCount(this.lengths[id], this.averageLength));
    }
    return score;
  }
}
