/** Runs in which one quantity passes the sizes at which programs break. */
import type { Corpus } from '../../../../../shared/testing/model.ts';
import { workOf } from '../../work/built-ins.ts';
import type { Ask, Check, Create, Method, Question, Run } from '../contract.ts';
import { callOf, add, firstWrong, play, WORK } from './play.ts';
import { perform } from '../../../../../shared/learner/steps.ts';
import { asksOf } from './generate.ts';

/** More than 8 bits can count. */
const SMALL = 300;

/** The sizes at which the work of a larger run is estimated. */
const PROBES = [2000, 16_000];

/** The work that a run may be expected to take, for its adds and for its calls. */
const AFFORDABLE = 1e8;

export interface Scenario {
  name: string;
  /** The size to reach. */
  most: number;
  corpus(n: number): Corpus;
  /** As many for each n. */
  questions(n: number): Partial<Question>[];
}

export function atScale(scenario: Scenario, methodsOf: (create: Create) => Method[]): Check<Run> {
  return {
    name: scenario.name,
    kind: 'rare',
    seconds: 20,
    *cases(create) {
      const asksAt = (n: number): Ask[] => asksOf(methodsOf(create), scenario.questions(n));
      yield runOf(scenario.corpus(SMALL), asksAt(SMALL));
      if (scenario.most === SMALL) return;
      const { n, isAffordable } = planFor(scenario, create, asksAt);
      const affordable = asksAt(n).filter((_, i) => isAffordable[i] ?? true);
      yield runOf(scenario.corpus(n), affordable);
    },
    mismatch: (create, run, asking) => firstWrong(play(create(), run, asking, WORK.large)),
  };
}

/** The calls come after the first document too, so that what an engine sets up then must grow. */
function runOf(corpus: Corpus, asks: Ask[]): Run {
  return [corpus[0], ...asks].concat(corpus.slice(1), asks);
}

/**
 * Being slow is no failure here: a list would need hours for 140,000 words. So the work at two small
 * sizes says how large a run the engine can take, and which calls it can answer then.
 */
function planFor(
  { corpus, most }: Scenario,
  create: Create,
  asksAt: (n: number) => Ask[],
): { n: number; isAffordable: boolean[] } {
  const [low, high] = PROBES;
  const limit = AFFORDABLE / 4;
  /** That of the adds, and then that of each call. */
  function worksAt(n: number): number[] {
    const [engine, documents] = [create(), corpus(n)];
    const adding = workOf(limit, () => documents.forEach((one) => add(engine, one)), true);
    const asking = (ask: Ask): number => workOf(limit, () => perform(engine, callOf(ask)), true);
    return [adding, ...(adding === Infinity ? [] : asksAt(n).map(asking))];
  }

  let [before, after]: number[][] = [];
  try {
    [before, after] = PROBES.map(worksAt);
  } catch {
    return { n: high, isAffordable: [] }; // where the run itself will show what goes wrong
  }
  // What is far steeper than quadratic may be an endless loop, and must be tried.
  if (after.some((work, i) => work === Infinity && before[i] * (high / low) ** 2 < limit / 4))
    return { n: high, isAffordable: [] };
  if (after[0] === Infinity) return { n: low, isAffordable: [] };

  function workAt(n: number, i: number): number {
    const exponent = Math.log((after[i] + 1) / (before[i] + 1)) / Math.log(high / low);
    return after[i] * (n / high) ** (exponent > 1.3 ? 2 : Math.min(1, exponent));
  }
  let n = most;
  while (n >= 2 * high && workAt(n, 0) > AFFORDABLE) n >>= 1;
  let left = AFFORDABLE;
  const isAffordable = after.slice(1).map((_, i) => {
    const work = workAt(n, i + 1);
    if (work <= left) left -= work;
    else return false;
    return true;
  });
  return { n, isAffordable };
}
