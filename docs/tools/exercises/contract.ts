/** A check tries corpora, and says how the engine goes wrong on one. */
import type { Corpus } from '../../../shared/testing/model.ts';
import type { Engine } from '../../../shared/engine.ts';
import type { TableOptions } from '../../../shared/table-options.ts';

export interface Mismatch {
  /** What was asked or looked at. */
  question: string;
  /** The word, when the question was a search. */
  query?: string;
  expected: unknown;
  actual: unknown;
}

export type Create = (options?: TableOptions) => Engine;

export interface Check {
  name: string;
  corpora: Corpus[];
  /** `asking` is told each word before it is searched for, in case the search never returns. */
  mismatch(create: Create, corpus: Corpus, asking: (query: string) => void): Mismatch | undefined;
}
