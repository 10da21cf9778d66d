/** The structure of Index 1 to 3. */
import { CASES } from '../../../shared/testing/cases.ts';
import { filled, modelOf, type Corpus } from '../../../shared/testing/model.ts';
import { walk, type LinkedEntry } from '../../../shared/structure.ts';
import type { Check, Mismatch } from './contract.ts';
import { firstOf, unlessEqual } from './mismatch.ts';

export const SMALL = [CASES['documents in corpus order'], CASES['a word repeated in one document']];

export const everyWord: Check = {
  name: 'list of every word',
  corpora: SMALL,
  mismatch(create, corpus) {
    const view = filled(create(), corpus).view();
    if (view.kind !== 'every word') return unlessEqual('view().kind', 'every word', view.kind);
    const listed = Array.from(walk(view.head), ({ word }) => word);
    return unlessEqual(
      'the words of the list',
      corpus.flatMap(({ words }) => words),
      listed,
    );
  },
};

export const uniqueWords: Check = {
  name: 'list of unique words',
  corpora: SMALL,
  mismatch(create, corpus) {
    const view = filled(create(), corpus).view();
    if (view.kind !== 'unique words') return unlessEqual('view().kind', 'unique words', view.kind);
    const items = [...walk(view.head)];
    const listed = items.map(({ word }) => word);
    return (
      unlessEqual('the words of the list', [...modelOf(corpus).keys()], listed) ??
      linkedDocuments(items, corpus)
    );
  },
};

export function linkedDocuments(items: LinkedEntry[], corpus: Corpus): Mismatch | undefined {
  const model = modelOf(corpus);
  return firstOf(items, ({ word, docs }) => {
    const expected = model
      .get(word)
      ?.map(({ id }) => id)
      .reverse();
    return unlessEqual(
      `the documents linked from "${word}"`,
      expected,
      Array.from(walk(docs), ({ document }) => document.id),
    );
  });
}
