/** MiniSearch, with our word rule as its tokenizer and no further processing of terms. */
import MiniSearch, { type SearchOptions } from 'minisearch';
import type { Document } from '../../../shared/engine.ts';
import { wordsOf } from '../../../shared/words.ts';
import type { Build } from './contender.ts';
import { feed } from './feed.ts';

export const build: Build = async (source) => {
  const index = new MiniSearch({
    fields: ['text'],
    tokenize: (text) => wordsOf(text, source.words),
    processTerm: (term) => term,
  });
  const documents = await feed(source, (id, text) => index.add({ id, text }));

  const search = (query: string, options?: SearchOptions): Document[] =>
    index.search(query, options).map(({ id }) => documents[id]);
  return {
    word: (query) => search(query),
    and: (first, second) => search(`${first} ${second}`, { combineWith: 'AND' }),
    or: (first, second) => search(`${first} ${second}`, { combineWith: 'OR' }),
    prefix: (start) => search(start, { prefix: true }),
  };
};
