/** What the methods of the steps must answer, found by reading the whole corpus every time. */
import type { Document, RankedDocument } from '../engine.ts';
import type { Methods } from '../learner/steps.ts';
import { modelOf, type Corpus } from './model.ts';

export function stepModel(corpus: Corpus): Methods {
  const lists = modelOf(corpus);
  const countOf = (word: string): number => lists.get(word)?.length ?? 0;
  const commonestFirst = [...lists.keys()].sort(
    (a, b) => countOf(b) - countOf(a) || (a < b ? -1 : 1),
  );
  const where = (matches: (text: string[]) => boolean): Document[] =>
    corpus.flatMap(({ title, words }, id) => (matches(words) ? [{ id, title }] : []));

  return {
    all: (words) => where((text) => words.length > 0 && words.every((word) => text.includes(word))),
    any: (words) => where((text) => words.some((word) => text.includes(word))),
    phrase: (words) =>
      where(
        (text) =>
          words.length > 0 && text.some((_, at) => words.every((word, i) => text[at + i] === word)),
      ),
    bytes: (word) => gapsOf(lists.get(word) ?? []).flatMap(sevenBits),
    prefix: (letters) => where((text) => text.some((word) => word.startsWith(letters))),
    complete: (letters, k) => commonestFirst.filter((word) => word.startsWith(letters)).slice(0, k),
    near: (typed, edits) =>
      commonestFirst
        .map((word) => ({ word, distance: editDistance([...word], [...typed]) }))
        .filter(({ distance }) => distance <= edits)
        .sort((a, b) => a.distance - b.distance)
        .map(({ word }) => word),
    rank: (words, k) => scoreAll(corpus, words).slice(0, k),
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
function scoreAll(corpus: Corpus, query: string[]): RankedDocument[] {
  const d = corpus.length;
  const average = corpus.reduce((n, { words }) => n + words.length, 0) / d;
  const idfs = query.map((word) => {
    const dx = corpus.filter(({ words }) => words.includes(word)).length;
    return Math.log(1 + (d - dx + 0.5) / (dx + 0.5));
  });
  return corpus
    .map(({ title, words }, id) => {
      const earned = query.map((word, i) => {
        const f = words.filter((other) => other === word).length;
        return (idfs[i] * f * 2.2) / (f + 1.2 * (0.25 + (0.75 * words.length) / average));
      });
      return { id, title, score: earned.sort((a, b) => a - b).reduce((sum, x) => sum + x, 0) };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}
