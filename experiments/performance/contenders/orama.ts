/** Orama, with our word rule as its tokenizer, and without the sorting index that we do not need. */
import { create, insert, search, type Results } from '@orama/orama';
import { wordsOf } from '../../../shared/words.ts';
import type { Build } from './contender.ts';
import { feed } from './feed.ts';

export const build: Build = async (source) => {
  // Orama matches prefixes, and its `exact` option rereads the text with case and punctuation.
  // A space after each word makes a prefix match an exact one. Its own tokenizer drops repeats too.
  const tokenize = (text: string): string[] =>
    Array.from(new Set(wordsOf(text, source.words)), (word) => `${word} `);
  const index = create({
    schema: { text: 'string' },
    sort: { enabled: false },
    components: { tokenizer: { language: 'english', normalizationCache: new Map(), tokenize } },
  });
  const documents = await feed(source, (id, text) => insert(index, { id: String(id), text }));

  return {
    word(term) {
      const { hits } = search(index, { term, limit: documents.length }) as Results<unknown>;
      return hits.map(({ id }) => documents[Number(id)]);
    },
  };
};
