/** What a typed term asks for: a word in any of its forms, or some words in a row. */
import { wordsOf, type WordRule } from '../../../shared/words.ts';
import { withRunsAsPhrases } from '../queries/terms.ts';
import type { Language } from './languages.ts';
import type { Typed } from './reading.ts';

export interface Wish {
  /** One word, or the words of the row. */
  words: string[];
  /** Whether it stands in quotes, and so has no other forms. */
  isExact: boolean;
}

/** `isLoose` says that a document need not have the term. */
export function wishesOf(
  { text, isQuoted }: Typed,
  isLoose: boolean,
  rule: WordRule,
  { clitic }: Language,
): Wish[] {
  const bare = isQuoted ? text.slice(1, -1) : clitic ? text.replace(clitic, '') : text;
  const words = wordsOf(bare, rule);
  if (words.length === 0) return [];
  // In a script without spaces, a term may be a whole sentence. Its pairs of characters are its words.
  const pieces = isLoose && !isQuoted && rule === 'natural' ? withRunsAsPhrases(words) : [];
  if (pieces.every(({ kind }) => kind === 'word')) return [{ words, isExact: isQuoted }];
  return pieces
    .flatMap((piece) => (piece.kind === 'word' ? piece.word : piece.words.filter((_, i) => i % 2)))
    .map((word) => ({ words: [word], isExact: false }));
}

export function isStopWord({ words, isExact }: Wish, { stopWords = [] }: Language): boolean {
  return !isExact && words.length === 1 && stopWords.includes(words[0]);
}
