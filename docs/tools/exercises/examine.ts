/** Puts a student's engine through the checks. The command and the site both run this. */
import { engineClassOf } from '../../../shared/learner/engine-class.ts';
import type { Loaded } from '../../../shared/learner/load-module.ts';
import { InputError } from '../../../shared/system/errors.ts';
import type { Corpus } from '../../../shared/testing/model.ts';
import { OutOfTime, type Check, type Create } from './checks/contract.ts';
import { DIAGNOSES } from './checks/mistakes.ts';
import { LOADS, notRun, type Assignment, type Failure, type Outcome } from './report.ts';
import { shrink } from './shrink.ts';

/** A right engine needs a tenth of `attempt` at most. `shrinking` is for all failures together. */
const SECONDS = { attempt: 2, smallAttempt: 0.1, shrinking: 1 };

/** A check of an instructor's. */
export interface OwnCheck {
  name: string;
  failure(create: Create, loaded: Loaded): Promise<Failure | undefined>;
}

interface Settings extends Pick<Assignment, 'index'> {
  ownChecks?: OwnCheck[];
  secondsToShrink?: number;
  /** In seconds. */
  clock: () => number;
}

interface Examination {
  loaded: Loaded;
  create: Create;
  clock: () => number;
  secondsToShrink: number;
  hasHung: boolean;
}

/** Gives each outcome as soon as it is known. Nothing runs after code that hangs or does not load. */
export async function* examine(
  load: () => Promise<Loaded>,
  checks: Check[],
  { index, ownChecks = [], secondsToShrink = SECONDS.shrinking, clock }: Settings,
): AsyncGenerator<Outcome> {
  let exam: Examination;
  try {
    const loaded = await load();
    const Engine = engineClassOf(loaded, typeof index === 'number' ? index : undefined);
    const create: Create = (options = { seed: 1 }) => new Engine(options);
    exam = { loaded, create, clock, secondsToShrink, hasHung: false };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield outcome(LOADS, { problem: error.message });
    return yield* [...checks, ...ownChecks].map(({ name }) => notRun(name));
  }
  yield outcome(LOADS);

  const failed = new Set<string>();
  for (const check of checks) {
    const unmet = check.needs?.find(({ name }) => failed.has(name));
    const result =
      unmet || exam.hasHung
        ? notRun(check.name, unmet?.name)
        : outcome(check.name, smallestFailure(check, exam));
    // Only the first failure is looked into: what goes wrong later is often the same mistake.
    if (!result.passed && failed.size === 0) result.hint = diagnosis(exam) ?? result.hint;
    if (!result.passed) failed.add(check.name);
    yield result;
  }
  for (const check of ownChecks) {
    yield exam.hasHung
      ? notRun(check.name)
      : outcome(check.name, await check.failure(exam.create, exam.loaded));
  }
}

function outcome(name: string, failure?: Failure): Outcome {
  return { name, passed: failure === undefined, ...failure };
}

function smallestFailure(
  check: Check,
  exam: Examination,
): (Failure & { share?: number }) | undefined {
  const { corpora, seconds = SECONDS.attempt } = check;
  if (corpora === undefined) return failureOn(undefined, check, exam, seconds);
  const failures = corpora.map((corpus) =>
    exam.hasHung ? {} : failureOn(corpus, check, exam, seconds),
  );
  const first = failures.findIndex((failure) => failure !== undefined);
  if (first === -1) return undefined;

  // Any engine passes on a corpus with no words, so that earns nothing.
  const earning = failures.filter((_, i) => corpora[i].some(({ words }) => words.length > 0));
  const share = earning.filter((failure) => failure === undefined).length / earning.length;
  return { ...cutDown(corpora[first], failures[first] as Failure, check, exam), share };
}

function cutDown(corpus: Corpus, failure: Failure, check: Check, exam: Examination): Failure {
  let smallest = failure;
  shrink(corpus, (smaller) => {
    if (exam.secondsToShrink <= 0) return false;
    const start = exam.clock();
    const again = failureOn(smaller, check, exam, SECONDS.smallAttempt);
    // Code that hangs without using the processor must use up the time as well.
    exam.secondsToShrink -= exam.hasHung && again ? SECONDS.smallAttempt : exam.clock() - start;
    if (again && isAlike(again, failure)) smallest = again;
    return smallest === again;
  });
  return smallest;
}

function failureOn(
  corpus: Corpus | undefined,
  check: Check,
  exam: Examination,
  seconds: number,
): Failure | undefined {
  let asked: Failure = {};
  try {
    const mismatch = exam.loaded.attempt(
      () => check.mismatch(exam.create, corpus ?? [], (question) => (asked = question)),
      seconds,
    );
    return mismatch && { corpus, ...mismatch };
  } catch (error) {
    if (error instanceof OutOfTime && seconds >= SECONDS.attempt) exam.hasHung = true;
    const problem = (error as Error).message;
    const hint = /call stack/.test(problem) ? TOO_DEEP : undefined;
    return { corpus, ...asked, problem, hint };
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
      const hint = loaded.attempt(() => diagnose(create), SECONDS.smallAttempt);
      if (hint !== undefined) return hint;
    } catch {
      // An engine that is too broken for this experiment may still do for the next.
    }
  }
  return undefined;
}
