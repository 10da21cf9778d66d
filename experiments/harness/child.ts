/** The child's side of a cell: runs one task, and prints its result as JSON. */
import { InputError } from '../../shared/errors.ts';
import { HeapError } from '../../shared/heap-guard.ts';
import { startStep } from './timing.ts';

const [module, name, job] = process.argv.slice(2);

try {
  const task = (await import(module))[name];
  if (task === undefined) throw new Error(`${module} must export the function ${name}`);
  startStep();
  console.log(JSON.stringify(await task(JSON.parse(job))));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  if (error instanceof HeapError) console.log(JSON.stringify({ gap: 'out of memory' }));
  else {
    console.error(error.message);
    process.exitCode = 2;
  }
}
