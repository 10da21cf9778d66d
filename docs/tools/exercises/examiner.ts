/** The process in which a student's code runs. It sends each outcome to its parent as it is known. */
import { join } from 'node:path';
import { loadModule, type Loaded } from '../../../shared/learner/load-module.ts';
import { checksFor } from './checks/by-stage.ts';
import { examine } from './examine.ts';
import { loadOwnChecks } from './own-checks.ts';
import { MOST_PRINTED, type Assignment } from './report.ts';
import { readTexts } from './texts.ts';
import { patient, processorSeconds } from './time-limit.ts';

/** Once nothing more would be shown, printing in a loop should not cost the engine its time. */
function muteAfterAWhile(): void {
  let calls = 0;
  for (const name of ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table'] as const) {
    const print = console[name];
    console[name] = (...values: unknown[]) => {
      if (calls++ < MOST_PRINTED) Reflect.apply(print, console, values);
    };
  }
}

const folder = process.argv[2];
const assignment: Assignment = JSON.parse(process.argv[3]);
const { index, checksFile } = assignment;
const ownChecks = checksFile === undefined ? [] : await loadOwnChecks(checksFile);
const checks = checksFor(assignment, await readTexts());
const load = (): Promise<Loaded> => loadModule(join(folder, 'engine.ts')).then(patient);
muteAfterAWhile();
for await (const outcome of examine(load, checks, { index, ownChecks, clock: processorSeconds }))
  await new Promise((sent) => process.send?.({ outcome }, sent));
process.exit(); // whatever timers the student's code has left
