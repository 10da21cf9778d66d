/** Checks a folder. The code runs in a process of its own, which may crash or hang without harm. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { InputError } from '../../../shared/system/errors.ts';
import { ROOT } from '../../../shared/system/paths.ts';
import { showStatus } from '../../../shared/terminal/status.ts';
import { checksFor } from './checks/by-stage.ts';
import { loadOwnChecks } from './own-checks.ts';
import { completed, LOADS, MOST_PRINTED, type Assignment, type Outcome } from './report.ts';

const EXAMINER = join(ROOT, '.dist', 'docs', 'tools', 'exercises', 'examiner.js');
/** For one check, and only for code that hangs where the examiner cannot stop it. */
const LAST_RESORT_SECONDS = 180;
/** On Windows, Node ends with this code and no signal when it runs out of memory. */
const ABORTED = 134;

export interface Examined {
  /** One for each check, whether it ran or not. */
  checks: Outcome[];
  /** What the code printed. */
  printed: string;
}

/** The names of an assignment's checks, in order. It throws if the instructor's file is wrong. */
export async function checkNames(assignment: Assignment): Promise<string[]> {
  const { checksFile } = assignment;
  const own = checksFile === undefined ? [] : await loadOwnChecks(checksFile);
  const names = [LOADS, ...[...checksFor(assignment), ...own].map(({ name }) => name)];
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice === undefined) return names;
  throw new InputError(`there is a check "${twice}" already; rename the one in ${checksFile}`);
}

export async function checkFolder(folder: string, assignment: Assignment): Promise<Examined> {
  const names = await checkNames(assignment);
  const child = fork(EXAMINER, [folder, JSON.stringify(assignment)], {
    // More room for young objects spares the large runs most of their garbage collection.
    execArgv: ['--max-old-space-size=2048', '--min-semi-space-size=64', '--max-semi-space-size=64'],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const lastResort = setTimeout(() => child.kill('SIGKILL'), 1000 * LAST_RESORT_SECONDS);
  const outcomes: Outcome[] = [];
  child.on('message', (message: { outcome?: Outcome } | null) => {
    if (message?.outcome === undefined) return;
    outcomes.push(message.outcome);
    lastResort.refresh();
    showStatus(outcomes.length < names.length ? `Checking: ${names[outcomes.length]}` : '');
  });
  let [printed, errors] = ['', ''];
  child.stdout
    ?.setEncoding('utf8')
    .on('data', (text) => (printed = (printed + text).slice(0, MOST_PRINTED)));
  child.stderr
    ?.setEncoding('utf8')
    .on('data', (text) => (errors = (errors + text).slice(0, MOST_PRINTED)));
  const [code, signal] = await once(child, 'close');
  const hasCrashed = signal !== null || code === ABORTED;
  clearTimeout(lastResort);
  showStatus();

  const problem = hasCrashed
    ? 'it runs out of memory or time: is there an endless loop?'
    : 'it ends the process';
  return {
    checks: completed(names, outcomes, problem),
    // What Node says when it crashes is no help to a student.
    printed: printed + (hasCrashed ? '' : errors),
  };
}
