/** Lets contenders take turns, so that a slow spell of the machine falls on all alike. */
import { median, medianAbsoluteDeviation } from 'simple-statistics';
import { isGap, runCell, type Gap } from '../../harness/cell.ts';
import type { Run } from '../../harness/run.ts';
import type { Task } from '../../harness/task.ts';
import type { Timing } from '../../harness/timing.ts';

/** A contender that has taken this long gets no further round, unless the scale is full. */
const PATIENCE_SECONDS = 45;

export interface Entrant<Lap> {
  name: string;
  lap: () => Promise<Lap | Gap>;
}

/** Each entrant's laps, or the reason why one of them failed. */
export async function takeTurns<Lap>(
  run: Run,
  entrants: Entrant<Lap>[],
  rounds = run.method.effort.builds,
): Promise<(Lap[] | Gap)[]> {
  const patience = run.method.scale === 'full' ? Infinity : 1000 * PATIENCE_SECONDS;
  const laps: (Lap | Gap)[][] = entrants.map(() => []);
  const spent = entrants.map(() => 0);
  for (let round = 1; round <= rounds; round++) {
    for (const [i, { name, lap }] of entrants.entries()) {
      if (laps[i].some(isGap) || spent[i] > patience) continue;
      run.report(`${name}, round ${round} of ${rounds}`);
      const started = performance.now();
      laps[i].push(await lap());
      spent[i] += performance.now() - started;
    }
  }
  return laps.map((own) => own.find(isGap) ?? (own as Lap[]));
}

/** The same part of every lap. */
export function partOf<Lap, Part>(laps: Lap[] | Gap, part: (lap: Lap) => Part): Part[] | Gap {
  return isGap(laps) ? laps : laps.map(part);
}

export function timingOf(times: number[]): Timing {
  return { median: median(times), spread: medianAbsoluteDeviation(times), samples: times.length };
}

/** The seconds that one process may take. The default of the thesis's tables is too short here. */
export function budgetOf(run: Run): number {
  return run.settings.budget ?? 1800;
}

/** Unlike `run.cell`, it measures anew each time. */
export function freshCell<Job, Outcome>(
  run: Run,
  task: Task<Job, Outcome>,
  job: Job,
): Promise<Outcome | Gap> {
  return runCell(task, job, { seconds: budgetOf(run), heapMiB: run.method.heapMiB });
}
