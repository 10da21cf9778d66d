/** Our side of the `queries` benchmark. */
import { QueryIndex } from '../../../index6/tuned/engine.ts';
import type { Build } from './contender.ts';

export const build: Build = async (source) => {
  const index = await QueryIndex.build(source.path, source);
  return {
    and: (words) => index.answer(words.join(' AND ')),
    or: (words) => index.answer(words.join(' OR ')),
    prefix: ([start]) => index.answer(`${start}*`),
    substring: ([fragment]) => index.answer(`*${fragment}*`),
  };
};
