/** Cuts a failing corpus down until no document and no word can be spared. */
import type { Corpus } from '../../../shared/testing/model.ts';

/** Where a corpus has more, their number is its point. */
const MOST_DOCUMENTS = 2000;

export function shrink(corpus: Corpus, fails: (corpus: Corpus) => boolean): Corpus {
  if (corpus.length > MOST_DOCUMENTS) return corpus;
  const sizeOf = (some: Corpus): number =>
    some.reduce((sum, { words }) => sum + 1 + words.length, 0);
  let smaller = shrinkList(corpus, fails);
  for (const [i, { title, words }] of smaller.entries()) {
    const withWords = (some: string[]): Corpus => smaller.with(i, { title, words: some });
    smaller = withWords(shrinkList(words, (some) => fails(withWords(some))));
  }
  return sizeOf(smaller) < sizeOf(corpus) ? shrink(smaller, fails) : smaller;
}

/** Tries to drop the whole list, then halves, then quarters, and so down to single items. */
function shrinkList<T>(items: T[], fails: (items: T[]) => boolean): T[] {
  for (let size = items.length; size >= 1; size >>= 1) {
    for (let at = 0; at < items.length;) {
      const without = items.toSpliced(at, size);
      if (fails(without)) items = without;
      else at += size;
    }
  }
  return items;
}
