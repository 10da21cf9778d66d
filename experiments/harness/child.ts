/** The child's side of a cell: runs one task, and prints its result as JSON. */
import { json } from 'node:stream/consumers';
import { InputError } from '../../shared/system/errors.ts';
import { HeapError } from '../../shared/system/heap-guard.ts';
import { tellParent } from './tell-parent.ts';
import { startStep } from './timing.ts';

const [module, name] = process.argv.slice(2);
const job = await json(process.stdin);

// A learner's engine may print, which would spoil the result and wind the parent's clock.
process.stdout.write = () => true;

/** Ends the process too, whatever timers the task has left. */
function finish(result: unknown): void {
  tellParent(JSON.stringify(result));
  process.exit();
}

try {
  const task = (await import(module))[name];
  if (task === undefined) throw new Error(`${module} must export the function ${name}`);
  startStep();
  finish(await task(job));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  if (error instanceof HeapError) finish({ gap: 'out of memory' });
  else {
    console.error(error.message);
    process.exitCode = 2;
  }
}
