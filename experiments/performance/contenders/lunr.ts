/** Lunr's bare `Builder`, which has no stemmer and no stop words, fed words that are already cut. */
import lunr from 'lunr';
import type { Build } from './contender.ts';
import { cut } from './cut.ts';
import { feed } from './feed.ts';

export const build: Build = async (source) => {
  const builder = new lunr.Builder();
  builder.field('text');
  const documents = await feed(source, (id, text) => builder.add({ id, text: cut(text) }));
  const index = builder.build();

  return {
    word: ([text]) =>
      index
        .query((query) => query.term(cut(text)[0], { usePipeline: false }))
        .map(({ ref }) => documents[Number(ref)]),
  };
};
