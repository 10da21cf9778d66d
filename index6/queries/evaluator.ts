/** Turns a parsed query into documents. A wildcard's structure is built when one first needs it. */
import type { PackedIndex } from '../packed/engine.ts';
import { and, anyWord, listed, not, oneWord, or, type Match } from './boolean.ts';
import type { List } from './lists.ts';
import { SortedWords } from './prefix.ts';
import type { Phrase, Query, Wildcard } from './query.ts';
import { Trigrams } from './substring.ts';
import { vocabularyOf, type Vocabulary } from './vocabulary.ts';

export class Evaluator {
  private vocabulary?: Vocabulary;
  private sorted?: SortedWords;
  private trigrams?: Trigrams;

  constructor(private readonly engine: PackedIndex) {}

  /** `verified` gives a phrase's documents. Without it, a phrase matches all that hold its words. */
  match(query: Query, verified?: (phrase: Phrase) => List): Match {
    const { postings, titles } = this.engine.parts;
    const d = titles.count;
    const matchOf = (part: Query): Match => this.match(part, verified);
    switch (query.kind) {
      case 'word':
        return oneWord(this.engine.numberOf(query.word), postings);
      case 'and':
        return and(query.parts.map(matchOf));
      case 'or':
        return or(query.parts.map(matchOf), d);
      case 'not':
        return not(matchOf(query.part), d);
      case 'phrase':
        return verified
          ? listed(verified(query))
          : and(query.words.map((word) => matchOf({ kind: 'word', word })));
      default:
        return anyWord(this.wordsLike(query), postings, d);
    }
  }

  private wordsLike({ kind, fragment }: Wildcard): Int32Array {
    this.vocabulary ??= vocabularyOf(this.engine.parts);
    if (kind === 'prefix')
      return (this.sorted ??= new SortedWords(this.vocabulary)).startingWith(fragment);
    this.trigrams ??= new Trigrams(this.vocabulary);
    return kind === 'suffix'
      ? this.trigrams.endingWith(fragment)
      : this.trigrams.containing(fragment);
  }
}
