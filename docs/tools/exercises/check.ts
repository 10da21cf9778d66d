/** Checks a folder. The code runs in a process of its own, which may crash or hang without harm. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { explain, InputError } from '../../../shared/errors.ts';
import { ROOT } from '../../../shared/paths.ts';
import { printable } from '../../../shared/terminal/text.ts';
import { CHECKS } from './checks.ts';
import { NOT_RUN, type Outcome, type Report } from './report.ts';

const EXAMINER = join(ROOT, '.dist', 'docs', 'tools', 'exercises', 'examiner.js');
const LAST_RESORT_SECONDS = 120;
/** A `console.log` inside a loop would bury the report. */
const MOST_PRINTED = 4000;

export async function checkFolder(folder: string, index: number): Promise<Report> {
  const found = await stat(folder).catch((error) => {
    throw explain(error, `read ${folder}`);
  });
  if (!found.isDirectory())
    throw new InputError(`${folder} is not a folder; name the one that holds engine.ts`);

  const child = fork(EXAMINER, [folder, String(index)], {
    execArgv: ['--max-old-space-size=2048'],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    timeout: 1000 * LAST_RESORT_SECONDS,
    killSignal: 'SIGKILL',
  });
  const outcomes: Outcome[] = [];
  let [printed, errors] = ['', ''];
  child.on('message', (outcome: Outcome) => outcomes.push(outcome));
  child.stdout
    ?.setEncoding('utf8')
    .on('data', (text) => (printed = (printed + text).slice(0, MOST_PRINTED)));
  child.stderr
    ?.setEncoding('utf8')
    .on('data', (text) => (errors = (errors + text).slice(0, MOST_PRINTED)));
  const [, signal] = await once(child, 'close');

  // What Node says when it crashes is no help to a student.
  const shown = printed + (signal ? '' : errors);
  if (shown !== '') console.error(shown.trimEnd().split('\n').map(printable).join('\n'));

  const names = ['loads', ...CHECKS[index].map(({ name }) => name)];
  const ending = signal
    ? 'it runs out of memory or time: is there an endless loop?'
    : 'it ends the process';
  const checks = names.map((name, i): Outcome => {
    const isWhereItEnded = i === outcomes.length && outcomes[0]?.passed !== false;
    return outcomes[i] ?? { name, passed: false, problem: isWhereItEnded ? ending : NOT_RUN };
  });
  return { index, passed: checks.every(({ passed }) => passed), checks };
}
