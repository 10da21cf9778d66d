/** The cell in which one contender builds its index, and then answers. */
import { createHash } from 'node:crypto';
import type { Document } from '../../../shared/engine.ts';
import { peakBytes } from '../../harness/peak-memory.ts';
import type { Source } from '../../harness/source.ts';
import { timeQuick, type Effort, type Timing } from '../../harness/timing.ts';
import type { Searches } from '../contenders/contender.ts';
import { CONTENDERS, type ContenderName } from '../contenders/roster.ts';
import { taskOf } from '../../harness/task.ts';

export interface Question {
  kind: keyof Searches;
  words: string[];
}

export interface RaceJob {
  name: ContenderName;
  source: Source;
  timed: Question[];
  /** Words that are answered but not timed. */
  checked: string[];
  effort: Effort;
}

export interface Lap {
  /** From the start of the process until the index is ready, and the most memory it held by then. */
  milliseconds: number;
  peakBytes: number;
  searches: { first: number; time: Timing; documents: number; digest: string }[];
  /** Of the answers to the checked words. */
  digest: string;
}

export const RACE = taskOf(import.meta.url, race);

export async function race({ name, source, timed, checked, effort }: RaceJob): Promise<Lap> {
  const { build } = await CONTENDERS[name].load();
  const index = await build(
    source,
    timed.some(({ kind }) => kind === 'prefix'),
  );
  const built = { milliseconds: performance.now(), peakBytes: peakBytes() };
  const digest = digestOf(checked.map(index.word));

  async function timeAll(): Promise<Lap['searches']> {
    const searches = [];
    for (const { kind, words } of timed) {
      const search = index[kind];
      if (search === undefined) throw new Error(`${name} has no ${kind} search`);
      const started = performance.now();
      const answer = search(words[0], words[1]);
      const first = performance.now() - started;
      const time = await timeQuick(() => search(words[0], words[1]).length, effort);
      searches.push({ first, time, documents: answer.length, digest: digestOf([answer]) });
    }
    return searches;
  }
  globalThis.gc?.();
  const cold = await timeAll(); // a large heap is slow for a while after a build, so the first round is not counted
  const searches = (await timeAll()).map((warm, i) => ({ ...warm, first: cold[i].first }));
  return { ...built, searches, digest };
}

/** The order within an answer does not count, since the libraries rank. */
function digestOf(answers: Document[][]): string {
  const sorted = answers.map((documents) => documents.toSorted((a, b) => a.id - b.id));
  return createHash('sha256').update(JSON.stringify(sorted)).digest('hex');
}
