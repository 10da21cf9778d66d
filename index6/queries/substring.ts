/**
 * `*graph*` and `*ology`. An index of the index: for every three bytes in a row, a trigram, it
 * lists where in the vocabulary they occur. That is one integer for each letter, however long a
 * word is. A search checks only the places of the fragment's rarest trigram.
 */
import { compareAt, firstWhere, STOP, type Vocabulary } from './vocabulary.ts';

export class Trigrams {
  /** Trigrams are hashed to 2ˡ groups. A collision costs some checks, and never a wrong answer. */
  private readonly l: number;
  /** The places of group g, in order, are `places[bounds[g] … bounds[g + 1])`. */
  private readonly bounds: Uint32Array;
  private readonly places: Uint32Array;

  /** A counting sort: count each group, add up the counts, and then fill each group from its end. */
  constructor(private readonly vocabulary: Vocabulary) {
    const { letters } = vocabulary;
    this.l = Math.min(20, 32 - Math.clz32(letters.length + 1));
    const bounds = (this.bounds = new Uint32Array(2 ** this.l + 1));
    const places = (this.places = new Uint32Array(Math.max(0, letters.length - 2)));
    for (let at = 0; at < places.length; at++) bounds[this.groupAt(letters, at)]++;
    for (let group = 1; group < bounds.length; group++) bounds[group] += bounds[group - 1];
    for (let at = places.length - 1; at >= 0; at--)
      places[--bounds[this.groupAt(letters, at)]] = at;
  }

  /** A suffix is a substring that ends in the stop. */
  endingWith(suffix: string): Int32Array {
    return this.find(Buffer.concat([Buffer.from(suffix), Buffer.of(STOP)]));
  }

  containing(fragment: string): Int32Array {
    return this.find(Buffer.from(fragment));
  }

  private find(pattern: Buffer): Int32Array {
    const { letters, starts } = this.vocabulary;
    const words: number[] = [];
    let nextWord = 0; // where the word after the last match starts
    function check(at: number): void {
      if (at < nextWord || compareAt(letters, at, pattern) !== 0) return;
      const next = firstWhere(starts.length, (word) => starts[word] > at);
      words.push(next - 1);
      nextWord = starts[next];
    }

    if (pattern.length < 3) {
      // It has no trigram, so there is nothing for it but to look everywhere.
      for (let at = 0; at < letters.length; at++) check(at);
    } else {
      const { offset, from, to } = this.rarestTrigram(pattern);
      for (let i = from; i < to; i++) check(this.places[i] - offset);
    }
    return Int32Array.from(words);
  }

  private rarestTrigram(pattern: Buffer): { offset: number; from: number; to: number } {
    let rarest = { offset: 0, from: 0, to: Infinity };
    for (let offset = 0; offset + 3 <= pattern.length; offset++) {
      const group = this.groupAt(pattern, offset);
      const [from, to] = [this.bounds[group], this.bounds[group + 1]];
      if (to - from < rarest.to - rarest.from) rarest = { offset, from, to };
    }
    return rarest;
  }

  private groupAt(bytes: Uint8Array, at: number): number {
    const trigram = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    return Math.imul(trigram, 0x9e3779b1) >>> (32 - this.l);
  }
}
