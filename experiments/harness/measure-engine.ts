/** The cell that measures one engine on one corpus: build time, memory and search time. */
import { setTimeout } from 'node:timers/promises';
import { ask, type Reply } from '../../shared/ask.ts';
import { addDocuments, type BuildOptions, type Summary } from '../../shared/build.ts';
import type { CorpusPath } from '../../shared/corpus/reader.ts';
import type { Engine } from '../../shared/engine.ts';
import { countObjects, statistics, type Statistics } from '../../shared/statistics.ts';
import type { EngineClass } from '../../shared/terminal/version.ts';
import { wordsOf } from '../../shared/words.ts';
import type { Missing } from './cell.ts';
import { versionOf, type Choice } from './entrants.ts';
import { documentsOf, type Source } from './source.ts';
import { startStep, timeQuick, timeSlow, type Effort, type Timing } from './timing.ts';
import { PROGRESS, taskOf, tellParent } from './task.ts';
import { timingOf } from './turns.ts';

export interface EngineJob {
  choice: Choice;
  source: Source<CorpusPath>;
  queries: string[];
  effort: Effort;
  /** Why the engine's view is to be left alone, if it is. */
  uncountable?: Missing;
}

export interface EngineTimes {
  /** From opening the file to the last word indexed, as in the thesis. */
  build: Timing;
  searches: { time: Timing; reply: Reply }[];
}

export interface EngineMeasurement extends EngineTimes, Statistics {
  objects: number | Missing;
  /** What the finished engine holds, on the heap and in array buffers. */
  bytes: number | Missing;
}

/** V8 throws compiled code away when the last object of a shape dies, so one engine stays alive. */
const keptWarm: Engine[] = [];

export const MEASURE_ENGINE = taskOf(import.meta.url, measureEngine);
export const TIME_AGAIN = taskOf(import.meta.url, timeEngine);

export async function measureEngine(job: EngineJob): Promise<EngineMeasurement> {
  // Only this array refers to the engine, so emptying it frees the engine and nothing else.
  const held: Engine[] = [];
  const times = await timeEngine(job, held);
  const counts = job.uncountable ? { objects: job.uncountable } : count(held[0]);
  return { ...times, ...counts, bytes: await weigh(held) };
}

/** Leaves the engine in `held`. */
export async function timeEngine(job: EngineJob, held: Engine[] = []): Promise<EngineTimes> {
  const { choice, source, effort } = job;
  startStep('build');
  const Engine = await versionOf(choice.index).load();
  await warmUp(Engine, job);
  const build = await timeSlow(
    async () => {
      held.push(new Engine(choice));
      await addDocuments(held[0], documentsOf(source), buildOptions(source));
    },
    () => held.pop(),
    effort,
  );

  await timeSearches(held[0], job); // the compiler is still busy just after a build, so this is not counted
  return { build, searches: await timeSearches(held[0], job) };
}

/** The times of several processes as one. Only the first of them has counted and weighed. */
export function overRounds(laps: EngineTimes[]): EngineMeasurement {
  const first = laps[0] as EngineMeasurement;
  const searches = first.searches.map(({ reply }, i) => ({
    time: timingOf(laps.map((lap) => lap.searches[i].time.median)),
    reply,
  }));
  return { ...first, build: timingOf(laps.map((lap) => lap.build.median)), searches };
}

/** The heap guard would stop a build at three quarters of the heap. Here it may use it all. */
function buildOptions({ words }: EngineJob['source']): BuildOptions {
  let millions = 0;
  function onProgress(summary: Summary): void {
    if (summary.words < 1e6 * (millions + 10)) return;
    tellParent(`${PROGRESS}${(millions += 10)} million words\n`);
  }
  return { words, onProgress, isUnguarded: true };
}

/** Builds from the start of the corpus for a moment, so that the code is compiled when timed. */
async function warmUp(Engine: EngineClass, { choice, source, effort }: EngineJob): Promise<void> {
  const until = performance.now() + effort.buildMilliseconds / 2;
  async function* documentsUntilWarm(): ReturnType<typeof documentsOf> {
    for await (const document of documentsOf(source)) {
      yield document;
      if (performance.now() > until) return;
    }
  }
  while (performance.now() < until) {
    keptWarm[0] = new Engine(choice);
    await addDocuments(keptWarm[0], documentsUntilWarm(), source);
  }
}

async function timeSearches(
  engine: Engine,
  { queries, source, effort }: EngineJob,
): Promise<EngineTimes['searches']> {
  const searches = [];
  for (const query of queries) {
    const words = wordsOf(query, source.words);
    const time = await timeQuick(() => {
      let hits = 0;
      for (const word of words) {
        const answer = engine.search(word);
        hits += typeof answer === 'boolean' ? Number(answer) : answer.length;
      }
      return hits;
    }, effort);
    searches.push({ time, reply: ask(engine, query, source.words) });
  }
  return searches;
}

function count(engine: Engine): Statistics & { objects: number } {
  startStep('count');
  const view = engine.view();
  const counts = statistics(view);
  return { ...counts, objects: countObjects(view, counts) };
}

/** The memory that comes free when the engine is let go. */
async function weigh(held: Engine[]): Promise<number | Missing> {
  const withEngine = await bytesInUse();
  const isFreed = letGo(held);
  // V8's compiler works in the background, and can hold on to an object until it is done.
  for (let tries = 0; tries < 50; tries++) {
    const without = await bytesInUse();
    if (isFreed()) return withEngine - without;
  }
  return { missing: 'never freed' }; // something outside the engine holds on to it
}

function letGo(held: Engine[]): () => boolean {
  const engine = new WeakRef(held[0]);
  held.pop();
  return () => engine.deref() === undefined;
}

async function bytesInUse(): Promise<number> {
  startStep('weighing');
  // Array buffers are freed after the collection that finds them dead, and by the next at the latest.
  await setTimeout(5);
  globalThis.gc?.();
  await setTimeout(5);
  globalThis.gc?.({ type: 'minor' });
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
