/** Loads a student's engine and puts it through the checks, in this process. */
import { join } from 'node:path';
import { engineClassOf } from '../../../shared/learner/engine-class.ts';
import { InputError } from '../../../shared/system/errors.ts';
import { loadModule, type Loaded } from '../../../shared/learner/load-module.ts';
import type { Corpus } from '../../../shared/testing/model.ts';
import type { Check, Create } from './checks/contract.ts';
import { DIAGNOSES } from './checks/mistakes.ts';
import { failureOf, type OwnCheck } from './own-checks.ts';
import { LOADS, notRun, type Failure, type Outcome } from './report.ts';
import { shrink } from './shrink.ts';
import { OutOfTime, processorSeconds, within } from './time-limit.ts';

/** A right engine needs a tenth of `attempt` at most. `shrinking` is for all failures together. */
const SECONDS = { attempt: 2, smallAttempt: 0.1, shrinking: 1 };

interface Settings {
  ownChecks?: OwnCheck[];
  secondsToShrink?: number;
}

interface Examination {
  loaded: Loaded;
  create: Create;
  secondsToShrink: number;
  hasHung: boolean;
}

/** Gives each outcome as soon as it is known. Nothing runs after code that hangs or does not load. */
export async function* examine(
  folder: string,
  version: number | undefined,
  checks: Check[],
  { ownChecks = [], secondsToShrink = SECONDS.shrinking }: Settings = {},
): AsyncGenerator<Outcome> {
  let exam: Examination;
  try {
    const loaded = await loadModule(join(folder, 'engine.ts'));
    const Engine = engineClassOf(loaded, version);
    const create: Create = (options = { seed: 1 }) => new Engine(options);
    exam = { loaded, create, secondsToShrink, hasHung: false };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield outcome(LOADS, { problem: error.message });
    return yield* [...checks, ...ownChecks].map(({ name }) => notRun(name));
  }
  yield outcome(LOADS);

  const failed = new Set<Check>();
  for (const check of checks) {
    const unmet = check.needs?.find((needed) => failed.has(needed));
    const result =
      unmet || exam.hasHung
        ? notRun(check.name, unmet?.name)
        : outcome(check.name, smallestFailure(check, exam));
    // Only the first failure is looked into: what goes wrong later is often the same mistake.
    if (!result.passed && failed.size === 0) result.hint = diagnosis(exam) ?? result.hint;
    if (!result.passed) failed.add(check);
    yield result;
  }
  for (const check of ownChecks) {
    yield exam.hasHung
      ? notRun(check.name)
      : outcome(check.name, await failureOf(check, exam.create, exam.loaded));
  }
}

function outcome(name: string, failure?: Failure): Outcome {
  return { name, passed: failure === undefined, ...failure };
}

function smallestFailure(check: Check, exam: Examination): Failure | undefined {
  if (check.corpora === undefined) return failureOn(undefined, check, exam, SECONDS.attempt);
  for (const corpus of check.corpora) {
    const failure = failureOn(corpus, check, exam, SECONDS.attempt);
    if (failure === undefined) continue;

    let smallest = failure;
    shrink(corpus, (smaller) => {
      if (exam.secondsToShrink <= 0) return false;
      const start = processorSeconds();
      const again = failureOn(smaller, check, exam, SECONDS.smallAttempt);
      // Code that hangs without using the processor must use up the time as well.
      exam.secondsToShrink -=
        exam.hasHung && again ? SECONDS.smallAttempt : processorSeconds() - start;
      if (again && isAlike(again, failure)) smallest = again;
      return smallest === again;
    });
    return smallest;
  }
  return undefined;
}

function failureOn(
  corpus: Corpus | undefined,
  check: Check,
  exam: Examination,
  seconds: number,
): Failure | undefined {
  let query: string | undefined;
  try {
    const mismatch = within(seconds, exam.loaded, () =>
      check.mismatch(exam.create, corpus ?? [], (word) => (query = word)),
    );
    return mismatch && { corpus, ...mismatch };
  } catch (error) {
    if (error instanceof OutOfTime && seconds === SECONDS.attempt) exam.hasHung = true;
    const problem = (error as Error).message;
    const hint = /call stack/.test(problem) ? TOO_DEEP : undefined;
    return { corpus, query, problem, hint };
  }
}

const TOO_DEEP = 'A long list is too much for recursion, or for f(...list). Use a loop.';

/** The smaller corpus must go wrong in the same way: with a search for its word, if this one did. */
function isAlike(one: Failure, other: Failure): boolean {
  const searchesItsOwnWord = ({ corpus, query }: Failure): boolean =>
    Boolean(corpus?.some(({ words }) => words.includes(query as string)));
  return one.problem === other.problem && searchesItsOwnWord(one) === searchesItsOwnWord(other);
}

function diagnosis({ loaded, create }: Examination): string | undefined {
  for (const diagnose of DIAGNOSES) {
    try {
      const hint = within(SECONDS.smallAttempt, loaded, () => diagnose(create));
      if (hint !== undefined) return hint;
    } catch {
      // An engine that is too broken for this experiment may still do for the next.
    }
  }
  return undefined;
}
