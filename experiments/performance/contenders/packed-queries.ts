/** Our side of the `queries` benchmark. */
import { anyWord } from '../../../index6/queries/boolean.ts';
import { QueryIndex } from '../../../index6/queries/engine.ts';
import { vocabularyOf } from '../../../index6/queries/vocabulary.ts';
import type { Document } from '../../../shared/engine.ts';
import type { Build } from './contender.ts';

export const build: Build = async (source) => {
  const index = await QueryIndex.build(source.path, source);
  const query = (text: string): Document[] => index.fromIndex(text) ?? [];
  query('a*'); // sorting the vocabulary counts as part of the build
  let words: string[];

  return {
    word: query,
    and: (first, second) => query(`${first} AND ${second}`),
    or: (first, second) => query(`${first} OR ${second}`),
    prefix: (start) => query(`${start}*`),
    substring: (fragment) => query(`*${fragment}*`),
    scan(fragment) {
      words ??= wordsIn(index);
      const matching: number[] = [];
      for (let i = 0; i < words.length; i++) if (words[i].includes(fragment)) matching.push(i + 1);
      const { postings, titles } = index.engine.parts;
      return titles.documents(anyWord(Int32Array.from(matching), postings, titles.count).all());
    },
  };
};

function wordsIn({ engine }: QueryIndex): string[] {
  const { letters, starts, u } = vocabularyOf(engine.parts);
  const bytes = Buffer.from(letters);
  return Array.from({ length: u }, (_, i) =>
    bytes.toString('utf8', starts[i + 1], starts[i + 2] - 1),
  );
}
