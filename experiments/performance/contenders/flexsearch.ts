/** FlexSearch's flat `Index`, with our word rule as its encoder and a single score for all. */
import { Index, type Id } from 'flexsearch';
import type { Document } from '../../../shared/engine.ts';
import { wordsOf } from '../../../shared/words.ts';
import type { Build } from './contender.ts';
import { feed } from './feed.ts';

export const build: Build = async (source, withPrefixes) => {
  const encode = (text: string): string[] => wordsOf(text, source.words);
  const index = new Index({ tokenize: 'strict', resolution: 1, encode });
  // It finds prefixes only by indexing them all, and can then no longer find a word exactly.
  const prefixes = withPrefixes
    ? new Index({ tokenize: 'forward', resolution: 1, encode })
    : undefined;
  const documents = await feed(source, (id, text) => {
    index.add(id, text);
    prefixes?.add(id, text);
  });

  const limit = documents.length;
  const listed = (ids: Id[]): Document[] => ids.map((id) => documents[id as number]);
  return {
    word: (query) => listed(index.search(query, { limit })),
    and: (first, second) => listed(index.search(`${first} ${second}`, { limit })),
    or: (first, second) =>
      listed(index.search(first, { resolve: false }).or({ query: second }).resolve({ limit })),
    prefix: prefixes && ((start) => listed(prefixes.search(start, { limit }))),
  };
};
