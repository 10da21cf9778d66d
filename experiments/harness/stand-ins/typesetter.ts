/** Turns ranks into the bytes of a corpus, with capitals, punctuation and paragraphs. */
import { END_MARKER } from '../../../shared/corpus/splitter.ts';
import type { Random } from '../../../shared/random.ts';
import { spell } from './spelling.ts';

/** Per thousand words. */
const PARAGRAPH_ENDS = 15;
const SENTENCE_ENDS = 50;
const COMMAS = 60;

const LONGEST_WORD = 40;

export class Typesetter {
  /** Each rank is spelled once. Rank r is `letters[starts[r] … starts[r + 1])`. */
  private readonly letters: Buffer;
  private readonly starts: Int32Array;
  private spelled = 0;

  private page = Buffer.alloc(0);
  private used = 0;

  constructor(
    ranks: number,
    private readonly random: Random,
  ) {
    this.letters = Buffer.alloc(ranks * 16);
    this.starts = new Int32Array(ranks + 1);
  }

  /** A document whose first one to three words are its title. */
  document(ranks: Int32Array): Buffer {
    this.page = Buffer.allocUnsafe((ranks.length + 1) * LONGEST_WORD);
    this.used = 0;
    const titleLength = 1 + (this.random() % 3);
    let startsSentence = true;

    for (let i = 0; i < ranks.length; i++) {
      const isName = ranks[i] > 100 && ranks[i] % 5 === 0;
      this.word(ranks[i], startsSentence || isName || i < titleLength);
      const endsLine = i === titleLength - 1 || i === ranks.length - 1;
      const after = endsLine ? '.\n' : i < titleLength ? ' ' : this.punctuation();
      this.ascii(after);
      startsSentence = after[0] === '.';
    }
    this.ascii(`${END_MARKER}\n\n`);
    return this.page.subarray(0, this.used);
  }

  private punctuation(): string {
    const chance = this.random() % 1000;
    if (chance >= SENTENCE_ENDS + COMMAS) return ' ';
    if (chance >= SENTENCE_ENDS) return ', ';
    return chance >= PARAGRAPH_ENDS ? '. ' : '.\n';
  }

  private word(rank: number, capital: boolean): void {
    const { letters, starts, page } = this;
    for (; this.spelled <= rank; this.spelled++) {
      const start = starts[this.spelled];
      starts[this.spelled + 1] = start + letters.write(spell(this.spelled), start);
    }
    const first = this.used;
    for (let i = starts[rank]; i < starts[rank + 1]; i++) page[this.used++] = letters[i];
    if (capital && page[first] >= 0x61 && page[first] <= 0x7a) page[first] -= 0x20;
  }

  private ascii(text: string): void {
    for (let i = 0; i < text.length; i++) this.page[this.used++] = text.charCodeAt(i);
  }
}
