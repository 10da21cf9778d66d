/** Finds in a text what a query wants, without putting all of the text through the word rule. */
import type { WordRule } from '../../../shared/words.ts';
import { spansOf, type Span } from './spans.ts';

/** The ways to spell something that is wanted, each a word or a row of words, and what it is worth. */
export interface Wanted {
  spellings: string[][];
  weight: number;
}

export interface Hit {
  wanted: Wanted;
  from: number;
  to: number;
}

/** A long text can have a common word at every step, and a search must not stall on that. */
const MOST_HITS = 10_000;

export class Marker {
  /** By its first word, each spelling as `spansOf` would give it. */
  private readonly rows: Record<string, { words: string[]; wanted: Wanted }[] | undefined> =
    Object.create(null);
  /** Where a hit may be: at one of the words, or at a character that the rule may change. */
  private readonly clue: RegExp;

  constructor(
    list: Wanted[],
    private readonly rule: WordRule,
  ) {
    const clues = [String.raw`[^\0-\x7f]`];
    for (const wanted of list) {
      for (const spelling of wanted.spellings) {
        const words = rule === 'natural' ? withoutPairs(spelling) : spelling;
        (this.rows[words[0]] ??= []).push({ words, wanted });
        clues.push(words[0].slice(0, 50).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
      }
    }
    this.clue = new RegExp(clues.join('|'), 'gi');
  }

  /** In the order of their starts. Two hits can overlap. */
  hitsIn(text: string): Hit[] {
    const hits: Hit[] = [];
    for (const span of this.spansAtClues(text)) {
      for (const { words, wanted } of this.rows[span.word] ?? []) {
        const to = words.length === 1 ? span.to : this.endOfRow(words, text, span.from);
        if (to !== undefined) hits.push({ wanted, from: span.from, to });
      }
      if (hits.length >= MOST_HITS) break;
    }
    return hits;
  }

  /** No word goes across a space, so it is enough to cut what stands between the two around a clue. */
  private *spansAtClues(text: string): Generator<Span> {
    const { clue } = this;
    clue.lastIndex = 0;
    for (let match; (match = clue.exec(text));) {
      const [from, to] = [wordStart(text, match.index), wordEnd(text, match.index)];
      yield* spansOf(text, this.rule, from, to);
      clue.lastIndex = to;
    }
  }

  /** Where the row ends, if it stands here. */
  private endOfRow(words: string[], text: string, from: number): number | undefined {
    for (let reach = 2 * words.join().length; ; reach *= 2) {
      const to = Math.min(from + reach, text.length);
      const spans = spansOf(text, this.rule, from, to);
      // The last one may be cut short.
      if (spans.length <= words.length && to < text.length) continue;
      const fits = words.every((word, i) => spans[i]?.word === word);
      return fits ? spans[words.length - 1].to : undefined;
    }
  }
}

const isSpace = (code: number): boolean => code === 32 || code === 10;

function wordStart(text: string, at: number): number {
  while (at > 0 && !isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

function wordEnd(text: string, at: number): number {
  while (at < text.length && !isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** The characters of 北京, or of the row 北 北京 京. */
function withoutPairs(words: string[]): string[] {
  const characters = (word: string): string[] => spansOf(word, 'natural').map((span) => span.word);
  if (words.length > 1) return words.filter((word) => characters(word).length === 1);
  return characters(words[0]);
}
