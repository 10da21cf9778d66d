/** The cell in which one contender in JavaScript builds its index, and then answers. */
import type { Document } from '../../../shared/engine.ts';
import type { Source } from '../../harness/source.ts';
import { taskOf } from '../../harness/task.ts';
import { startStep, timeQuick, type Effort } from '../../harness/timing.ts';
import type { Searches, SearchKind } from '../contenders/contender.ts';
import { CONTENDERS, type ContenderName } from '../contenders/roster.ts';
import { answerOf, type Answer, type TimedAnswer } from './answers.ts';
import { costSoFar, type Cost } from './own-cost.ts';
import { timePasses, type Pace } from './passes.ts';
import { readQueries } from './query-set.ts';

export interface Question {
  kind: SearchKind;
  words: string[];
}

export interface RaceJob {
  name: ContenderName;
  source: Source;
  /** Each is timed alone, over and over. */
  timed: Question[];
  /** Answered, but not timed. */
  checked?: Question[];
  /** A file of queries, whose ANDs and ORs are timed in passes. */
  queries?: string;
  effort: Effort;
  pace: Pace;
}

export interface Lap {
  /** From the start of the process until the index is ready. */
  cost: Cost;
  /** `first` is the time of the very first asking. */
  timed: (TimedAnswer & { first?: number })[];
  checked: Answer[];
  queries: TimedAnswer[];
}

export const RACE = taskOf(import.meta.url, race);

export async function race(job: RaceJob): Promise<Lap> {
  const { build } = await CONTENDERS[job.name].load();
  startStep('build');
  const index = await build(job.source);
  const cost = costSoFar();

  globalThis.gc?.();
  // A large heap is slow for a while after a build, so of the first turn only `first` counts.
  const cold = await timeEach(index, job);
  const timed = (await timeEach(index, job)).map((warm, i) => ({ ...warm, first: cold[i].first }));
  const checked = (job.checked ?? []).map((question) => answerTo(searchFor(index, question)));

  const searches = (await booleanQueries(job.queries)).map((query) => searchFor(index, query));
  const times = timePasses(
    searches.map((search) => () => search().length),
    job.pace,
  );
  const queries = searches.map((search, i) => ({ milliseconds: times[i], ...answerTo(search) }));
  return { cost, timed, checked, queries };
}

/** The libraries have no phrases. */
export async function booleanQueries(
  path?: string,
): Promise<(Question & { kind: 'and' | 'or' })[]> {
  const queries = path === undefined ? [] : await readQueries(path);
  return queries.flatMap(({ kind, words }) =>
    kind === 'and' || kind === 'or' ? [{ kind, words }] : [],
  );
}

async function timeEach(index: Searches, { timed, effort }: RaceJob): Promise<Lap['timed']> {
  const results = [];
  for (const question of timed) {
    const search = searchFor(index, question);
    const started = performance.now();
    search();
    const first = performance.now() - started;
    const { median } = await timeQuick(() => search().length, effort);
    results.push({ first, milliseconds: median, ...answerTo(search) });
  }
  return results;
}

function searchFor(index: Searches, { kind, words }: Question): () => Document[] {
  const search = index[kind];
  if (search === undefined) throw new Error(`This contender has no ${kind} search`);
  return () => search(words);
}

function answerTo(search: () => Document[]): Answer {
  return answerOf(search().map(({ id }) => id));
}
