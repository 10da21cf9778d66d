/**
 * A segment while it is in memory: its text, with a number for each word. The packed engine's
 * scanner and word table give the numbers. Cost: O(1) expected, and 4 bytes, for each word.
 */
import type { WordRule } from '../../../../shared/words.ts';
import { Batch, WORDS_PER_BATCH } from '../../packed/batch.ts';
import { withRoom } from '../../packed/growth.ts';
import { emptyParts } from '../../packed/parts.ts';
import { scan, stretches, wordsLeft } from '../../packed/scanner.ts';

/** What a word and a unique word will have cost by the time that the segment is written. */
const BYTES_PER_WORD = 8;
const BYTES_PER_UNIQUE_WORD = 100;

const ascii = new Batch();
const others = new Batch();
const asciiNumbers = new Int32Array(WORDS_PER_BATCH);

export class Segment {
  readonly parts = emptyParts({});
  /** The numbers of its n words. */
  text: Int32Array;
  n = 0;
  /** Its document i is `text[starts[i] … starts[i + 1])`. */
  readonly starts = [0];

  /** `first` is the number that its first document has in the corpus. */
  constructor(
    readonly first: number,
    expectedWords: number,
  ) {
    this.text = new Int32Array(expectedWords);
  }

  get bytes(): number {
    return BYTES_PER_WORD * this.n + BYTES_PER_UNIQUE_WORD * this.parts.records.u;
  }

  /** Adds the next document, and returns its number of words. */
  add(text: Buffer, rule: WordRule): number {
    const start = this.n;
    for (const stretch of stretches(text, rule)) this.addStretch(stretch, rule);
    this.starts.push(this.n);
    return this.n - start;
  }

  /** The same, for a document that is cut into words already. */
  addCut(words: string[]): number {
    this.addWords(words);
    this.starts.push(this.n);
    return words.length;
  }

  /** Positions need the words in order, so what the scanner left over goes back into its place. */
  private addStretch(stretch: Buffer, rule: WordRule): void {
    const leftovers = scan(stretch, rule, ascii);
    asciiNumbers.set(this.parts.table.numberAll(ascii).subarray(0, ascii.count));
    let done = 0;
    for (const leftover of leftovers) {
      this.append(asciiNumbers, done, leftover.place);
      this.addWords(wordsLeft(stretch, [leftover], rule));
      done = leftover.place;
    }
    this.append(asciiNumbers, done, ascii.count);
  }

  private addWords(words: string[]): void {
    for (let i = 0; i < words.length;) {
      others.clear();
      while (i < words.length && others.count < WORDS_PER_BATCH) others.push(words[i++]);
      this.append(this.parts.table.numberAll(others), 0, others.count);
    }
  }

  private append(numbers: Int32Array, from: number, to: number): void {
    const text = (this.text = withRoom(this.text, this.n + to - from));
    let { n } = this;
    for (let i = from; i < to; i++) text[n++] = numbers[i];
    this.n = n;
  }
}
