/** MiniSearch, with `cut` as its tokenizer and no further processing of terms. */
import MiniSearch, { type SearchOptions } from 'minisearch';
import type { Document } from '../../../shared/engine.ts';
import type { Build } from './contender.ts';
import { cut } from './cut.ts';
import { feed } from './feed.ts';

export const build: Build = async (source) => {
  const index = new MiniSearch({
    fields: ['text'],
    tokenize: cut,
    processTerm: (term) => term,
  });
  const documents = await feed(source, (id, text) => index.add({ id, text }));

  const search = (query: string, options?: SearchOptions): Document[] =>
    index.search(query, options).map(({ id }) => documents[id]);
  return {
    word: ([word]) => search(word),
    and: (words) => search(words.join(' '), { combineWith: 'AND' }),
    or: (words) => search(words.join(' '), { combineWith: 'OR' }),
    prefix: ([start]) => search(start, { prefix: true }),
  };
};
