/** Checks a learner's files. The code runs in a worker of its own, which may hang without harm. */
import { ENDLESS } from '../../../../../shared/learner/loading.ts';
import { InputError } from '../../../../../shared/system/errors.ts';
import { checksFor } from '../../../exercises/checks/by-stage.ts';
import { completed, LOADS, type Assignment } from '../../../exercises/report.ts';
import { compile } from './compile.ts';
import type { News, Order, Worded } from './examiner.ts';
import { data as texts } from './texts.data.ts';

/** Beyond the worker's own limit, and only for code that hangs where no loop of its own runs. */
const LAST_RESORT_SECONDS = 5;

export interface Examined {
  /** One for each check, whether it ran or not. */
  checks: Worded[];
  /** What the code printed. */
  printed: string;
}

interface Watcher {
  /** Is told the name of each check as it starts. */
  onCheck(name: string): void;
  /** Stops the worker. */
  signal: AbortSignal;
}

export async function checkFiles(
  files: Record<string, string>,
  assignment: Assignment,
  watcher: Watcher,
): Promise<Examined> {
  const names = [LOADS, ...checksFor(assignment).map(({ name }) => name)];
  try {
    return await inWorker({ program: await compile(files), assignment, texts }, names, watcher);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { checks: completed(names, [], error.message), printed: '' };
  }
}

function inWorker(order: Order, names: string[], { onCheck, signal }: Watcher): Promise<Examined> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./examiner.ts', import.meta.url), { type: 'module' });
  const outcomes: Worded[] = [];
  let printed = '';
  let lastResort: number | undefined;

  return new Promise<Examined>((resolve, reject) => {
    const end = (): void => resolve({ checks: completed(names, outcomes, ENDLESS), printed });
    worker.onmessage = ({ data }: MessageEvent<News>) => {
      printed += data.printed ?? '';
      if (data.seconds !== undefined) {
        clearTimeout(lastResort);
        lastResort = window.setTimeout(end, 1000 * (data.seconds + LAST_RESORT_SECONDS));
      }
      if (data.outcome === undefined) return;
      if (outcomes.push(data.outcome) === names.length) end();
      else onCheck(names[outcomes.length]);
    };
    worker.onerror = ({ message }) => reject(new Error(message ?? 'its worker cannot be fetched'));
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.postMessage(order);
  }).finally(() => {
    clearTimeout(lastResort);
    worker.terminate();
  });
}
