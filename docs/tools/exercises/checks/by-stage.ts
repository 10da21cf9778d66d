/** The checks of each version and each step. */
import { hasMethod, isStep, methodsAt, type Step } from '../../../../shared/learner/steps.ts';
import type { Assignment } from '../report.ts';
import { answers, answersOf, apart, EXISTS, findsAnything, SEARCH, searchOf } from './answers.ts';
import { doublingArrays, lookUpTable, noObjectForAPosting } from './arrays.ts';
import type { Check, Create, Method, Run, StepChecks } from './contract.ts';
import { costOfAdding, costOfSearching, walking } from './costs.ts';
import { everyWord, uniqueWords } from './lists.ts';
import { randomHash, redrawing } from './randomness.ts';
import { atScale } from './runs/large.ts';
import { everyLength, manyCalls } from './runs/long-lived.ts';
import * as scenarios from './runs/scenarios.ts';
import { everyPartOfTheTable, largeTable } from './sizes.ts';
import { BOOLEAN } from './steps/boolean.ts';
import { GAPS } from './steps/gaps.ts';
import { PHRASES } from './steps/phrases.ts';
import { RANKING } from './steps/ranking.ts';
import { answersIfItSaves, SEGMENTS } from './steps/segments.ts';
import { SKIPS } from './steps/skips.ts';
import { SPELLING } from './steps/spelling.ts';
import { TRIE } from './steps/trie.ts';
import { doubling, javaHash, relinking, table } from './tables.ts';
import { theBook, theSample, type Texts } from './texts.ts';
import { universality } from './universality.ts';

const OF_STEP: Record<Step, StepChecks> = {
  boolean: BOOLEAN,
  phrases: PHRASES,
  gaps: GAPS,
  skips: SKIPS,
  trie: TRIE,
  spelling: SPELLING,
  ranking: RANKING,
  segments: SEGMENTS,
};

/** In order. Only those of a version need a `view()`. Their names do not depend on the texts. */
export function checksFor(
  { index, done = [] }: Assignment,
  texts: Texts = { sample: [], book: [] },
): Check<Run>[] {
  const isVersion = typeof index === 'number';
  const steps = isStep(index) ? [...new Set([index, ...done.filter(isStep)])] : [];
  const search = index === undefined ? searchOf : () => (index === 1 ? EXISTS : SEARCH);

  /** Those of the steps taken, and of the starter or of any step if the engine has them. */
  function methodsOf(create: Create): Method[] {
    const isDue = ({ name }: Method): boolean =>
      methodsIn(steps).some((method) => method.name === name) ||
      ((index === undefined || (!isVersion && methodsAt(index).some((other) => other === name))) &&
        name !== 'search' &&
        hasMethod(create(), name));
    return [search(create), ...methodsIn(Object.keys(OF_STEP) as Step[]).filter(isDue)];
  }

  const everyday = [
    answers(search),
    findsAnything,
    ...(isVersion
      ? ofVersion(index)
      : ofSteps(steps, answersOf('all methods', methodsOf, index ? 40 : 300))),
    ...(index === undefined ? [appended(after([findsAnything])(answersIfItSaves))] : []),
  ];
  // What is wrong on a small corpus is wrong on a large one too, where it is harder to see.
  const sound = everyday.filter(({ kind }) => kind === 'answers');
  const manyWords = atScale(scenarios.MANY_WORDS, methodsOf);
  const { LONG_DOCUMENTS, LONG_WORDS, LONG_QUERIES } = scenarios;
  const rare = [
    apart(methodsOf),
    theSample(texts, methodsOf),
    atScale(scenarios.MANY_DOCUMENTS, methodsOf),
    isVersion ? appended(manyWords) : manyWords,
    ...[LONG_DOCUMENTS, LONG_WORDS, ...(isVersion ? [] : [LONG_QUERIES])].map((scenario) =>
      appended(atScale(scenario, methodsOf)),
    ),
    ...(isVersion ? [] : [everyLength(methodsOf), manyCalls(methodsOf)].map(appended)),
    theBook(texts, methodsOf),
  ];
  return [...everyday, ...rare.map(after(sound))];
}

const GROWS = [doubling, relinking];
const IS_RANDOM = [randomHash, redrawing, universality];

const STRUCTURE: Record<number, Check[]> = {
  1: [everyWord],
  2: [everyWord],
  3: [uniqueWords],
  4: [table('hash table'), javaHash, ...GROWS],
  5: [table('hash table'), ...GROWS, ...IS_RANDOM],
  6: [
    table('look-up table'),
    ...GROWS,
    ...IS_RANDOM,
    lookUpTable,
    doublingArrays,
    noObjectForAPosting,
  ],
};

function ofVersion(version: number): Check<Run>[] {
  const keeping = version <= 2 ? 'every word' : version === 3 ? 'unique words' : 'table';
  const costs = [costOfAdding(keeping), ...(version >= 3 ? [costOfSearching(keeping)] : [])];
  const own = [...STRUCTURE[version], walking(keeping), ...costs].map(after([findsAnything]));
  const spreads = ['answers', doubling.name, (version === 4 ? javaHash : randomHash).name];
  if (version >= 4) own.push(largeTable(spreads));
  if (version >= 5) own.push(everyPartOfTheTable(spreads));
  return own;
}

/** The first is the task, and the others have been taken before. Each method is asked alone first. */
function ofSteps(steps: Step[], together: Check<Run>): Check<Run>[] {
  const alone = (method: Method): Check<Run> =>
    after([findsAnything])(answersOf(`${method.name}()`, () => [SEARCH, method]));
  const checks = steps.flatMap((step, i) => {
    const ofMethods = OF_STEP[step].methods.map(alone);
    const others = OF_STEP[step].checks.map(after([findsAnything, ...ofMethods]));
    return [...ofMethods, ...(i === 0 ? others : others.map(appended))];
  });
  const costs = steps.length > 0 ? [costOfAdding(), costOfSearching()] : [];
  const ofAnswers = checks.filter(({ kind }) => kind === 'answers');
  return [
    ...uniqueByName(checks),
    ...costs.map(after([findsAnything])).map(appended),
    appended(after([findsAnything, ...ofAnswers])(together)),
  ];
}

/** Two steps may share a method. */
const methodsIn = (steps: Step[]): Method[] =>
  uniqueByName(steps.flatMap((step) => OF_STEP[step].methods));

const uniqueByName = <T extends { name: string }>(items: T[]): T[] =>
  items.filter(({ name }, i) => items.findIndex((other) => other.name === name) === i);

const after =
  (needed: Check<Run>[]) =>
  (check: Check<Run>): Check<Run> => ({
    ...check,
    needs: [...needed.map(({ name }) => name), ...(check.needs ?? [])],
  });

const appended = (check: Check<Run>): Check<Run> => ({ ...check, isAppended: true });
