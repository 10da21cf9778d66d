/** What the methods of the steps must answer, found in the plainest way that a large corpus allows. */
import type { Document, RankedDocument } from '../engine.ts';
import type { Methods } from '../learner/steps.ts';
import { modelOf, type Corpus } from './model.ts';

export function stepModel(corpus: Corpus): Methods {
  const lists = modelOf(corpus);
  const listOf = (word: string): Document[] => lists.get(word) ?? [];
  const wordsThat = (fits: (word: string) => boolean): string[] => [...lists.keys()].filter(fits);
  const commonestFirst = (a: string, b: string): number =>
    listOf(b).length - listOf(a).length || (a < b ? -1 : 1);

  function any(words: string[]): Document[] {
    if (words.length === 1) return [...listOf(words[0])];
    const ids = new Set<number>();
    for (const word of new Set(words)) for (const { id } of listOf(word)) ids.add(id);
    return [...ids].sort((a, b) => a - b).map((id) => ({ id, title: corpus[id].title }));
  }
  const where = (words: string[], matches: (text: string[]) => boolean): Document[] =>
    any(words.slice(0, 1)).filter(({ id }) => matches(corpus[id].words));

  return {
    any,
    all: (words) => where(words, (text) => words.every((word) => text.includes(word))),
    phrase: (words) =>
      where(words, (text) => text.some((_, at) => words.every((word, i) => text[at + i] === word))),
    bytes: (word) => gapsOf(listOf(word)).flatMap(sevenBits),
    prefix: (letters) => any(wordsThat((word) => word.startsWith(letters))),
    complete: (letters, k) =>
      wordsThat((word) => word.startsWith(letters))
        .sort(commonestFirst)
        .slice(0, k),
    // An edit changes the length by one code point at most.
    near: (typed, edits) =>
      wordsThat((word) => Math.abs([...word].length - [...typed].length) <= edits)
        .map((word) => ({ word, distance: editDistance([...word], [...typed]) }))
        .filter(({ distance }) => distance <= edits)
        .sort((a, b) => a.distance - b.distance || commonestFirst(a.word, b.word))
        .map(({ word }) => word),
    rank: (words, k) => scoreAll(corpus, any(words), words).slice(0, k),
  };
}

export function gapsOf(documents: Document[]): number[] {
  return documents.map(({ id }, i) => id - (documents[i - 1]?.id ?? -1));
}

export function sevenBits(number: number): number[] {
  return number < 128 ? [number] : [128 + (number % 128), ...sevenBits(number >> 7)];
}

/** Optimal string alignment. Without swaps, it is Levenshtein's distance. */
export function editDistance(a: ArrayLike<string>, b: ArrayLike<string>, hasSwaps = true): number {
  const table: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    table[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = hasSwaps && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] =
        i === 0
          ? j
          : Math.min(
              table[i - 1][j] + 1,
              table[i][j - 1] + 1,
              table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
              isSwap ? table[i - 2][j - 2] + 1 : Infinity,
            );
    }
  }
  return table[a.length][b.length];
}

/** BM25 as a textbook has it. */
function scoreAll(corpus: Corpus, matches: Document[], query: string[]): RankedDocument[] {
  const d = corpus.length;
  const average = corpus.reduce((n, { words }) => n + words.length, 0) / d;
  const idfs = query.map((word) => {
    const dx = corpus.filter(({ words }) => words.includes(word)).length;
    return Math.log(1 + (d - dx + 0.5) / (dx + 0.5));
  });
  return matches
    .map(({ id, title }) => {
      const { words } = corpus[id];
      const earned = query.map((word, i) => {
        const f = words.filter((other) => other === word).length;
        return (idfs[i] * f * 2.2) / (f + 1.2 * (0.25 + (0.75 * words.length) / average));
      });
      return { id, title, score: earned.sort((a, b) => a - b).reduce((sum, x) => sum + x, 0) };
    })
    .sort((a, b) => b.score - a.score);
}
