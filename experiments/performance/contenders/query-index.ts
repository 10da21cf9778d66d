/** Our side of the `queries` benchmark. */
import { QueryIndex } from '../../../index6/queries/engine.ts';
import type { Document } from '../../../shared/engine.ts';
import type { Build } from './contender.ts';

export const build: Build = async (source) => {
  const index = await QueryIndex.build(source.path, source);
  const answer = (text: string): Document[] => index.answer(text);
  return {
    and: (words) => answer(words.join(' AND ')),
    or: (words) => answer(words.join(' OR ')),
    prefix: ([start]) => answer(`${start}*`),
    substring: ([fragment]) => answer(`*${fragment}*`),
  };
};
