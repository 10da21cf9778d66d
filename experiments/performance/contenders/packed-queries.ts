/** Our side of the `queries` benchmark. */
import { QueryIndex } from '../../../index6/queries/engine.ts';
import type { Document } from '../../../shared/engine.ts';
import type { Build } from './contender.ts';

export const build: Build = async (source) => {
  const index = await QueryIndex.build(source.path, source);
  const query = (text: string): Document[] => index.fromIndex(text) ?? [];
  return {
    word: query,
    and: (first, second) => query(`${first} AND ${second}`),
    or: (first, second) => query(`${first} OR ${second}`),
    prefix: (start) => query(`${start}*`),
    substring: (fragment) => query(`*${fragment}*`),
  };
};
