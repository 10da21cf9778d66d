/** What a right engine answers, said with a plain `Map`. Every version is held against it. */
import type { Answer, Document, Engine } from '../engine.ts';

/** A corpus that is already cut into words. */
export type Corpus = { title: string; words: string[] }[];

/** The thesis's word that no corpus holds (§2.3.2). */
export const ABSENT_WORD = '%&/#%&(%';

export function modelOf(corpus: Corpus): Map<string, Document[]> {
  const model = new Map<string, Document[]>();
  corpus.forEach(({ title, words }, id) => {
    for (const word of words) {
      const documents = model.get(word);
      if (documents === undefined) model.set(word, [{ id, title }]);
      else if (documents[documents.length - 1].id !== id) documents.push({ id, title });
    }
  });
  return model;
}

export function filled<E extends Engine>(engine: E, corpus: Corpus): E {
  for (const { title, words } of corpus) engine.add(title, words.values());
  return engine;
}

/** What a version should say when these documents hold the word. */
export function expectedAnswer(documents: Document[] | undefined, listsDocuments: boolean): Answer {
  return listsDocuments ? (documents ?? []) : documents !== undefined;
}
