/** The checks of each step. */
import { answers, asItLikes } from './answers.ts';
import { doublingArrays, lookUpTable } from './arrays.ts';
import type { Check } from './contract.ts';
import { costOfAdding, costOfSearching, walking } from './costs.ts';
import { everyWord, uniqueWords } from './lists.ts';
import { randomHash, redrawing } from './randomness.ts';
import { largeTable, manyDocuments, manyWords } from './sizes.ts';
import { doubling, javaHash, relinking, table } from './tables.ts';
import { universality } from './universality.ts';

/** The checks of a version, in order. Without a version, they need no `view()`. */
export function checksFor(version?: number): Check[] {
  const lists = version === undefined ? asItLikes : () => version > 1;
  const right = answers(lists);
  if (version === undefined)
    return [right, manyDocuments(lists, [right]), manyWords(lists, [right])];

  const keeping = version <= 2 ? 'every word' : version === 3 ? 'unique words' : 'table';
  const costs = [costOfAdding(keeping), ...(version >= 3 ? [costOfSearching(keeping)] : [])];
  const checks = [right, ...STRUCTURE[version], walking(keeping), ...costs];
  checks.push(manyDocuments(lists, [right, ...costs]));
  if (version >= 4)
    checks.push(largeTable([right, ...costs, doubling, version === 4 ? javaHash : randomHash]));
  return checks;
}

const GROWS = [doubling, relinking];
const IS_RANDOM = [randomHash, redrawing, universality];

const STRUCTURE: Record<number, Check[]> = {
  1: [everyWord],
  2: [everyWord],
  3: [uniqueWords],
  4: [table('hash table'), javaHash, ...GROWS],
  5: [table('hash table'), ...GROWS, ...IS_RANDOM],
  6: [table('look-up table'), ...GROWS, ...IS_RANDOM, lookUpTable, doublingArrays],
};
