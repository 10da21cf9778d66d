/** Runs contenders side by side, and sums up their laps. This is the parent's side of `race.ts`. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { median, medianAbsoluteDeviation } from 'simple-statistics';
import { InputError } from '../../../shared/errors.ts';
import { isGap, runCell, type Gap } from '../../harness/cell.ts';
import type { Corpus } from '../../harness/corpora.ts';
import type { Run } from '../../harness/run.ts';
import type { Timing } from '../../harness/timing.ts';
import { libraryOf, type ContenderName } from '../contenders/roster.ts';
import { PICK_WORDS, type Picks } from './pick-words.ts';
import { RACE, type Lap, type RaceJob } from './race.ts';

const BUDGET_SECONDS = 1800;

/** A contender's medians over the rounds. */
export interface Standing extends Pick<Lap, 'peakBytes' | 'searches' | 'digest'> {
  build: Timing;
}

/** A contender's name, with the version of its library. */
export function labelOf(name: ContenderName): string {
  return [name, installedVersion(name)].join(' ').trim();
}

export function requireLibraries(names: ContenderName[]): void {
  const missing = names.filter((name) => libraryOf(name) && !installedVersion(name)).map(libraryOf);
  if (missing.length === 0) return;
  throw new InputError(
    `this experiment needs libraries that are not installed: npm install --save-dev ${missing.join(' ')}`,
  );
}

function installedVersion(name: ContenderName): string | undefined {
  const library = libraryOf(name);
  if (library === undefined) return undefined;
  // Not every library lets its package.json be imported, so we look where Node would.
  const folders = createRequire(import.meta.url).resolve.paths(library) ?? [];
  const path = folders.map((folder) => join(folder, library, 'package.json')).find(existsSync);
  return path && JSON.parse(readFileSync(path, 'utf8')).version;
}

export async function picksFor(run: Run, { label, source }: Corpus): Promise<Picks> {
  const picks = await run.cell(`choosing words from ${label}`, PICK_WORDS, source);
  if (isGap(picks)) throw new InputError(`cannot choose words from ${label}: ${picks.gap}`);
  return picks;
}

/** Every job runs once in each round, so that a slow spell of the machine falls on all alike. */
export async function runHeats(
  run: Run,
  jobs: Omit<RaceJob, 'effort'>[],
): Promise<(Standing | Gap)[]> {
  const { effort, heapMiB } = run.method;
  const budget = { seconds: run.settings.budget ?? BUDGET_SECONDS, heapMiB };
  const laps: (Lap | Gap)[][] = jobs.map(() => []);
  for (let round = 1; round <= effort.builds; round++) {
    for (const [i, job] of jobs.entries()) {
      run.report(`${job.name}, round ${round} of ${effort.builds}`);
      if (!laps[i].some(isGap)) laps[i].push(await runCell(RACE, { ...job, effort }, budget));
    }
  }
  return laps.map((own) => own.find(isGap) ?? standingOf(own as Lap[]));
}

function standingOf(laps: Lap[]): Standing {
  return {
    build: timingOf(laps.map((lap) => lap.milliseconds)),
    peakBytes: median(laps.map((lap) => lap.peakBytes)),
    searches: laps[0].searches.map((search, i) => ({
      ...search,
      time: timingOf(laps.map((lap) => lap.searches[i].time.median)),
    })),
    digest: [...new Set(laps.map((lap) => lap.digest))].join(),
  };
}

export function timingOf(times: number[]): Timing {
  return { median: median(times), spread: medianAbsoluteDeviation(times), samples: times.length };
}
