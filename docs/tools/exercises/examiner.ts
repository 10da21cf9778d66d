/** The process in which a student's code runs. It sends each outcome to its parent as it is known. */
import { checksFor } from './checks/by-version.ts';
import { examine } from './examine.ts';
import { loadOwnChecks } from './own-checks.ts';
import { MOST_PRINTED, type Assignment } from './report.ts';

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
const { index, checksFile }: Assignment = JSON.parse(process.argv[3]);
const ownChecks = checksFile === undefined ? [] : await loadOwnChecks(checksFile);
muteAfterAWhile();
for await (const outcome of examine(folder, index, checksFor(index), { ownChecks }))
  await new Promise((sent) => process.send?.({ outcome }, sent));
process.exit(); // whatever timers the student's code has left
