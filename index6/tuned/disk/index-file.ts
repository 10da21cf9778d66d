/** An open index in format 2. It holds next to nothing, and reads what each question needs. */
import { Dictionary } from './dictionary.ts';
import { savedRule, type Door, type Footer } from './file/format.ts';
import { Pages } from './file/pages.ts';
import type { ListPlace } from './coding/postings.ts';
import { Reader } from './coding/reader.ts';
import { compare, spelled } from './spelled.ts';
import { Titles } from './titles.ts';
import { WordCursor } from './word-cursor.ts';

export class IndexFile {
  readonly pages: Pages;
  readonly footer: Footer;
  readonly titles: Titles;
  private readonly lookUps: Dictionary;
  private knownLengths?: Int32Array;

  /** `name` is what messages call it. */
  constructor(door: Door, name: string) {
    this.pages = new Pages(door, name);
    this.footer = { ...this.pages.footer, rule: savedRule(this.pages.footer.rule) };
    this.titles = new Titles(this.pages, this.footer.sections, this.footer.summary.documents);
    this.lookUps = this.dictionary();
  }

  /** A place of one's own in the dictionary, before its first word. */
  dictionary(): Dictionary {
    return new Dictionary(this.pages, this.footer.sections);
  }

  /** The word's list, if the corpus has the word. */
  find(word: string): WordCursor | undefined {
    const { lookUps } = this;
    const wanted = spelled(word);
    const isThere = lookUps.seek(wanted) && compare(lookUps.entry, wanted) === 0;
    return isThere ? this.cursorAt(lookUps.entry) : undefined;
  }

  cursorAt(place: ListPlace): WordCursor {
    return new WordCursor(this.pages, place);
  }

  /** The number of words in each document. Phrases and ranking need them, and read them all once. */
  lengths(): Int32Array {
    if (this.knownLengths === undefined) {
      const { from, to } = this.footer.sections.lengths;
      const reader = new Reader(this.pages).goTo(from);
      const at = reader.take(to - from);
      this.knownLengths = new Int32Array(reader.window.bytes.buffer.slice(at, at + to - from));
    }
    return this.knownLengths;
  }
}
