import { PackedIndex } from '../../../index6/tuned/packed/engine.ts';
import { addDocuments } from '../../../shared/build.ts';
import { wordsOf } from '../../../shared/words.ts';
import { documentsOf } from '../../harness/source.ts';
import type { Build } from './contender.ts';

export const build: Build = async (source) => {
  const engine = new PackedIndex();
  await addDocuments(engine, documentsOf(source), source);
  const rule = source.words ?? 'thesis';
  return {
    word: ([query]) => engine.searchText(query, rule) ?? engine.search(wordsOf(query, rule)[0]),
  };
};
