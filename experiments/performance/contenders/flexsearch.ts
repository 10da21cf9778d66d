/** FlexSearch's flat `Index`, with `cut` as its encoder, a single score for all, and no cache. */
import { Index, type Id } from 'flexsearch';
import type { Document } from '../../../shared/engine.ts';
import type { Source } from '../../harness/source.ts';
import type { Build } from './contender.ts';
import { cut } from './cut.ts';
import { feed } from './feed.ts';

export const build: Build = async (source) => {
  const { index, limit, listed } = await indexed(source, 'strict');
  return {
    word: ([word]) => listed(index.search(word, { limit })),
    and: (words) => listed(index.search(words.join(' '), { limit })),
    // Suggestions are the documents that lack some of the words.
    or: (words) => listed(index.search(words.join(' '), { limit, suggest: true })),
  };
};

/** It finds prefixes only by indexing them all, and can then no longer find a word exactly. */
export const buildForPrefixes: Build = async (source) => {
  const { index, limit, listed } = await indexed(source, 'forward');
  return { prefix: ([start]) => listed(index.search(start, { limit })) };
};

async function indexed(
  source: Source,
  tokenize: 'strict' | 'forward',
): Promise<{ index: Index; limit: number; listed: (ids: Id[]) => Document[] }> {
  const index = new Index({ tokenize, resolution: 1, encode: cut });
  const documents = await feed(source, (id, text) => index.add(id, text));
  return {
    index,
    limit: documents.length,
    listed: (ids) => ids.map((id) => documents[id as number]),
  };
}
