/** The cell in which one contender builds its index, and then answers. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import type { Document } from '../../shared/engine.ts';
import type { Source } from '../harness/source.ts';
import { timeQuick, type Effort, type Timing } from '../harness/timing.ts';
import { CONTENDERS, type ContenderName, type Searches } from './contender.ts';

/** A kind of search, and its words. */
export type Question = [keyof Searches, ...string[]];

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
  searches: { time: Timing; documents: number }[];
  /** Of all its answers, whatever their order. */
  digest: string;
}

export async function race({ name, source, timed, checked, effort }: RaceJob): Promise<Lap> {
  const { build } = await CONTENDERS[name].load();
  const index = await build(
    source,
    timed.some(([kind]) => kind === 'prefix'),
  );
  const built = { milliseconds: performance.now(), peakBytes: peakBytes() };

  const digest = createHash('sha256');
  const noted = (documents: Document[]): number => {
    digest.update(JSON.stringify(documents.toSorted((a, b) => a.id - b.id)));
    return documents.length;
  };
  for (const word of checked) noted(index.word(word));

  globalThis.gc?.();
  async function timeAll(): Promise<Lap['searches']> {
    const searches = [];
    for (const [kind, first, second] of timed) {
      const search = { uncached: index.word, ...index }[kind];
      if (search === undefined) throw new Error(`${name} has no ${kind} search`);
      const time = await timeQuick(() => search(first, second).length, effort);
      searches.push({ time, documents: noted(search(first, second)) });
    }
    return searches;
  }
  await timeAll(); // a large heap is slow for a while after a build, so the first round is not counted
  return { ...built, searches: await timeAll(), digest: digest.digest('hex') };
}

/** On Linux, `maxRSS` starts from the parent's size, so there we ask the kernel's own page. */
function peakBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
