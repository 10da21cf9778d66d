/** Orama, with `cut` as its tokenizer, and without the sorting index that we do not need. */
import { create, insert, search, type Results } from '@orama/orama';
import type { Build } from './contender.ts';
import { cut } from './cut.ts';
import { feed } from './feed.ts';

export const build: Build = async (source) => {
  // Orama matches prefixes, and its `exact` option rereads the text with case and punctuation.
  // A space after each word makes a prefix match an exact one. Its own tokenizer drops repeats too.
  const tokenize = (text: string): string[] => Array.from(new Set(cut(text)), (word) => `${word} `);
  const index = create({
    schema: { text: 'string' },
    sort: { enabled: false },
    components: { tokenizer: { language: 'english', normalizationCache: new Map(), tokenize } },
  });
  const documents = await feed(source, (id, text) => insert(index, { id: String(id), text }));

  return {
    word([term]) {
      // It allocates `limit` slots for each search, so we ask for the count first.
      const { count } = search(index, { term, preflight: true }) as Results<unknown>;
      if (count === 0) return [];
      const { hits } = search(index, { term, limit: count }) as Results<unknown>;
      return hits.map(({ id }) => documents[Number(id)]);
    },
  };
};
