/** What most programmers would write first: a `Map<string, number[]>`. */
import type { Build } from './contender.ts';
import { cut } from './cut.ts';
import { feed } from './feed.ts';

export const build: Build = async (source) => {
  const index = new Map<string, number[]>();
  const documents = await feed(source, (id, text) => {
    for (const word of cut(text)) {
      const ids = index.get(word);
      if (ids === undefined) index.set(word, [id]);
      else if (ids[ids.length - 1] !== id) ids.push(id);
    }
  });
  return { word: ([query]) => (index.get(cut(query)[0]) ?? []).map((id) => documents[id]) };
};
