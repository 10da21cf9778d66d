/**
 * `astro*`. In a sorted vocabulary the words with one prefix stand together, and two binary
 * searches find them. Sorting takes O(u log u) comparisons, once, and a search O(log u).
 */
import { compareAt, firstWhere, STOP, type Vocabulary } from './vocabulary.ts';

export class SortedWords {
  private readonly sorted: Int32Array;

  constructor(private readonly vocabulary: Vocabulary) {
    const { letters, starts, u } = vocabulary;
    this.sorted = new Int32Array(u).map((_, i) => i + 1);
    this.sorted.sort((a, b) => {
      let i = starts[a];
      let j = starts[b];
      for (; letters[i] === letters[j] && letters[i] !== STOP; i++) j++;
      return letters[i] - letters[j];
    });
  }

  /** The numbers of the words that start with the prefix. */
  startingWith(prefix: string): Int32Array {
    const { letters, starts, u } = this.vocabulary;
    const pattern = Buffer.from(prefix);
    const order = (i: number): number => compareAt(letters, starts[this.sorted[i]], pattern);
    return this.sorted.subarray(
      firstWhere(u, (i) => order(i) >= 0),
      firstWhere(u, (i) => order(i) > 0),
    );
  }
}
