/** Times many different queries. Passes over them all keep any one from staying in the cache. */
import type { Method } from '../../harness/settings.ts';
import { startStep } from '../../harness/timing.ts';

/** The milliseconds for which passes are made. There is always at least one pass. */
export type Pace = number;

/** Java's compiler needs seconds to reach its best code, and all contenders get the same. */
export const PACES: Record<Method['scale'], Pace> = { quick: 0, default: 10_000, full: 80_000 };

/**
 * Each search's least time. Cold code and a busy machine can only add to a time, so the least is
 * the one that can be repeated. A search returns a count, so that its work cannot be dropped.
 */
export function timePasses(searches: (() => number)[], pace: Pace): number[] {
  startStep();
  const least = searches.map(() => Infinity);
  const until = performance.now() + pace;
  let consumed = 0;
  do {
    for (const [i, search] of searches.entries()) {
      const started = performance.now();
      consumed += search();
      least[i] = Math.min(least[i], performance.now() - started);
    }
  } while (searches.length > 0 && performance.now() < until);
  if (Number.isNaN(consumed)) throw new Error('A timed search must return a number');
  return least;
}
