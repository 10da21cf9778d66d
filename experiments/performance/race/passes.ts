/** Times many different queries. Passes over them all keep any one from staying in the cache. */
import { median } from 'simple-statistics';
import type { Method } from '../../harness/settings.ts';
import { startStep } from '../../harness/timing.ts';

/** Milliseconds of passes that are not counted, and of passes that are. Each has at least one. */
export interface Pace {
  warmUp: number;
  measure: number;
}

/** Java's compiler needs seconds to reach its best code, and all contenders get the same. */
export const PACES: Record<Method['scale'], Pace> = {
  quick: { warmUp: 0, measure: 0 },
  default: { warmUp: 8000, measure: 2000 },
  full: { warmUp: 60_000, measure: 20_000 },
};

/** Each search's median time. A search returns a count, so that its work cannot be dropped. */
export function timePasses(searches: (() => number)[], { warmUp, measure }: Pace): number[] {
  let consumed = 0;
  function passesFor(milliseconds: number): number[][] {
    const times: number[][] = searches.map(() => []);
    const until = performance.now() + milliseconds;
    do {
      for (const [i, search] of searches.entries()) {
        const started = performance.now();
        consumed += search();
        times[i].push(performance.now() - started);
      }
    } while (searches.length > 0 && performance.now() < until);
    return times;
  }

  startStep();
  passesFor(warmUp);
  startStep();
  const times = passesFor(measure);
  if (Number.isNaN(consumed)) throw new Error('A timed search must return a number');
  return times.map((own) => median(own));
}
