/**
 * The words within a few edits of a word. It is the walk of the step `spelling`, with a sorted
 * dictionary in the place of the trie: neighbours share their first letters, and so the first rows
 * of the edit table, and to give up a branch is to seek past it.
 */
import type { Field } from '../disk/field.ts';
import { spelled, stringOf } from '../disk/spelled.ts';

export interface Near {
  word: string;
  documents: number;
}

/** Unicode keeps the letters of an alphabet together. Further off, no first letter is tried. */
const ALPHABET = 40;

/** People seldom miss the first letter. So that takes all the edits, which spares most of the walk. */
export function nearWords(word: string, edits: number, field: Field): Near[] {
  const table = new EditTable(word, edits);
  const dictionary = field.dictionary();
  const first = word.codePointAt(0) as number;
  const near: Near[] = [];
  let more = dictionary.seek(spelled(String.fromCodePoint(Math.max(0x41, first - ALPHABET))));
  while (more) {
    const other = stringOf(dictionary.entry);
    if ((other.codePointAt(0) as number) > first + ALPHABET) break;
    const next = table.follow(other);
    if (next === undefined && table.isNear())
      near.push({ word: other, documents: dictionary.entry.documents });
    more = next === undefined ? dictionary.next() : dictionary.seek(spelled(next));
  }
  return near;
}

/** Row i has the edits from the first i letters of the word at hand to each start of the typed word. */
class EditTable {
  private readonly typed: number[];
  /** Its letters, each once and in order. */
  private readonly alphabet: number[];
  private readonly rows: Int32Array[];
  /** The least number in each row. */
  private readonly least = [0];
  /** The word at hand, as far as `depth`. */
  private readonly letters: number[] = [];
  private depth = 0;

  constructor(
    word: string,
    private readonly edits: number,
  ) {
    this.typed = Array.from(word, (letter) => letter.codePointAt(0) as number);
    this.alphabet = this.typed.toSorted((a, b) => a - b);
    this.rows = Array.from({ length: this.typed.length + edits + 2 }, (_, i) =>
      new Int32Array(this.typed.length + 1).map((_, j) => i + j),
    );
  }

  /** Fills the rows for a word. If no word that starts so can be near, it gives the next start that may. */
  follow(word: string): string | undefined {
    let i = 0;
    for (let at = 0; at < word.length; i++) {
      const letter = word.codePointAt(at) as number;
      if (i === this.depth || letter !== this.letters[i]) this.put(i, letter);
      if (this.least[i + 1] > this.allowed()) return word.slice(0, at) + this.after(letter);
      at += letter > 0xffff ? 2 : 1;
    }
    this.depth = i;
    return undefined;
  }

  isNear(): boolean {
    return this.rows[this.depth][this.typed.length] <= this.allowed();
  }

  private allowed(): number {
    return this.letters[0] === this.typed[0] ? this.edits : 1;
  }

  /** A letter fails only where the edits are used up. Then only a letter of the typed word can follow. */
  private after(letter: number): string {
    const next = this.alphabet.find((other) => other > letter);
    return next === undefined
      ? String.fromCodePoint(Math.max(letter, 0x10fffe), 0x10ffff)
      : String.fromCodePoint(next);
  }

  /** Makes this the word's letter number i, and its last so far. */
  private put(i: number, letter: number): void {
    const { typed, letters, rows } = this;
    const above = rows[i];
    const row = rows[i + 1];
    let least = row[0];
    for (let j = 1; j <= typed.length; j++) {
      let edits = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        above[j - 1] + (letter === typed[j - 1] ? 0 : 1),
      );
      if (i > 0 && j > 1 && letter === typed[j - 2] && letters[i - 1] === typed[j - 1])
        edits = Math.min(edits, rows[i - 1][j - 2] + 1);
      least = Math.min(least, (row[j] = edits));
    }
    letters[i] = letter;
    this.least[(this.depth = i + 1)] = least;
  }
}
