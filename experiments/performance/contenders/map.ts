/** What most programmers would write first: a `Map<string, number[]>`, filled from `readline`. */
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { END_MARKER } from '../../../shared/corpus/splitter.ts';
import type { Document } from '../../../shared/engine.ts';
import { detach } from '../../../shared/words.ts';
import type { Build } from './contender.ts';
import { cut } from './cut.ts';

export const build: Build = async ({ path }) => {
  const index = new Map<string, number[]>();
  const documents: Document[] = [];
  let id = 0;

  for await (const line of createInterface({
    input: createReadStream(path),
    crlfDelay: Infinity,
  })) {
    const text = line.trim();
    if (text === END_MARKER) id = documents.length;
    if (text === END_MARKER || text === '') continue;
    if (id === documents.length)
      documents.push({ id, title: detach(text.replace(/\.$/, '').normalize()) });
    for (const word of cut(line)) {
      const ids = index.get(word);
      if (ids === undefined) index.set(word, [id]);
      else if (ids[ids.length - 1] !== id) ids.push(id);
    }
  }
  return { word: ([query]) => (index.get(cut(query)[0]) ?? []).map((id) => documents[id]) };
};
