/** Check and Draw. What they need is large, so it is fetched when it is first used. */
import { InputError } from '../../../../shared/system/errors.ts';
import { verdictOn } from '../../exercises/failure-text.ts';
import { LOADS } from '../../exercises/report.ts';
import type { Exercise } from '../../stages.ts';
import { partsIn } from './markup.ts';
import { placeOfProblem, type Place } from './places.ts';
import { reportOf } from './report.ts';
import type { Examined } from './running/check.ts';
import type { Work } from './storage.ts';

interface Listeners {
  onProblems(problems: (Place & { message: string })[]): void;
  onVerdict(hasPassed: boolean): void;
  goTo(place: Place): void;
}

export interface Runner {
  check(work: Work): Promise<void>;
  draw(work: Work): Promise<void>;
  /** Stops what is running, and takes away what it has shown. */
  clear(): void;
}

export function runnerIn(root: HTMLElement, exercise: Exercise, listeners: Listeners): Runner {
  const part = partsIn(root);
  const say = (text: string): void => part('status').replaceChildren(text);
  let running = new AbortController();

  function clear(): void {
    running.abort();
    running = new AbortController();
    say('');
    part('report').replaceChildren();
    listeners.onProblems([]);
  }

  function show(examined: Examined, { files }: Work): void {
    part('report').replaceChildren(...reportOf(examined, files, listeners.goTo));
    listeners.onProblems(
      examined.checks.flatMap((check) => {
        const place = placeOfProblem(check, files);
        return place ? [{ ...place, message: `${check.name}: ${check.problem}` }] : [];
      }),
    );
  }

  async function check(work: Work, signal: AbortSignal): Promise<void> {
    const { checkFiles } = await import('./running/check.ts');
    const onCheck = (name: string): void => say(`Checking: ${name}`);
    const assignment = { index: exercise, done: work.done };
    const examined = await checkFiles(work.files, assignment, { onCheck, signal });
    signal.throwIfAborted();
    say(verdictOn(examined.checks, exercise));
    show(examined, work);
    listeners.onVerdict(examined.checks.every(({ passed }) => passed));
  }

  async function draw(work: Work, signal: AbortSignal): Promise<void> {
    const { compile } = await import('./running/compile.ts');
    const { mountDrawing } = await import('./drawing.ts');
    const program = await compile(work.files);
    signal.throwIfAborted();
    say('Your engine is drawn below, beside ours. Draw again after you change it.');
    signal.addEventListener('abort', mountDrawing(part('drawing'), exercise, program));
  }

  /** One action at a time: a new one stops the one before. */
  async function run(action: typeof check, work: Work): Promise<void> {
    clear();
    const { signal } = running;
    say('Compiling… The first time, this fetches the compiler.');
    await action(work, signal).catch((error: Error) => {
      if (signal.aborted) return;
      if (!(error instanceof InputError))
        return say(`Your code could not be run. Reload the page and try again: ${error.message}`);
      say('Your code does not compile.');
      show({ checks: [{ name: LOADS, passed: false, problem: error.message }], printed: '' }, work);
    });
  }

  return { check: (work) => run(check, work), draw: (work) => run(draw, work), clear };
}
