/** A corpus of words that all collide under Java's hash. */
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { cached } from './cache.ts';
import { collidingWords } from './colliding.ts';
import { corpusOf } from './word-corpus.ts';

export function collidingCorpus(count: number): Generator<Buffer> {
  return corpusOf(collidingWords(count));
}

export function cachedCollidingCorpus(count: number): Promise<string> {
  return cached(`colliding-${count}`, (path) => writeAtomically(path, collidingCorpus(count)));
}
