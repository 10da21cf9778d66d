/** The checks of each step. A check tries corpora, and says how the engine goes wrong on one. */
import type { Corpus } from '../../../shared/testing/model.ts';
import type { Engine } from '../../../shared/engine.ts';
import type { TableOptions } from '../../../shared/table-options.ts';
import { answers } from './answers.ts';
import { everyWord, uniqueWords } from './list-checks.ts';
import {
  doubling,
  doublingArrays,
  javaHash,
  lookUpTable,
  randomHash,
  redrawing,
  relinking,
  table,
} from './table-checks.ts';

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

const GROWS = [doubling, relinking];
const IS_RANDOM = [randomHash, redrawing];

export const CHECKS: Record<number, Check[]> = {
  1: [answers(false), everyWord],
  2: [answers(true), everyWord],
  3: [answers(true), uniqueWords],
  4: [answers(true), table('hash table'), javaHash, ...GROWS],
  5: [answers(true), table('hash table'), ...GROWS, ...IS_RANDOM],
  6: [answers(true), table('look-up table'), ...GROWS, ...IS_RANDOM, lookUpTable, doublingArrays],
};
