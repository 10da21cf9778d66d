/** The checks of each step. */
import { answers } from './answers.ts';
import type { Check } from './contract.ts';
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
