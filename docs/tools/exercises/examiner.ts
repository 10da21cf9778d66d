/** The process in which a student's code runs. It sends each outcome to its parent as it is known. */
import { join } from 'node:path';
import type { EngineClass } from '../../../shared/version.ts';
import type { Corpus } from '../../../shared/testing/model.ts';
import { InputError } from '../../../shared/errors.ts';
import { loadModule, type Loaded } from '../../../shared/load-module.ts';
import { CHECKS } from './checks.ts';
import type { Check, Create } from './contract.ts';
import type { Failure, Outcome } from './report.ts';
import { shrink } from './shrink.ts';

/** A right engine needs a few milliseconds for any of the corpora. */
const SECONDS = { attempt: 2, attemptWhileShrinking: 0.1, shrinking: 3 };

function engineClassOf({ exports }: Loaded, version: number): EngineClass {
  const isEngine = (value: unknown): value is EngineClass =>
    typeof value === 'function' && typeof value.prototype?.search === 'function';
  const found = [exports[`Index${version}`], ...Object.values(exports)].find(isEngine);
  if (found === undefined) throw new InputError('engine.ts exports no class with a search method');
  return found;
}

function examine(check: Check, create: Create, { attempt }: Loaded): Failure | undefined {
  function failureOn(corpus: Corpus, seconds: number): Failure | undefined {
    let query: string | undefined;
    try {
      const mismatch = attempt(
        () => check.mismatch(create, corpus, (word) => (query = word)),
        seconds,
      );
      return mismatch && { corpus, ...mismatch };
    } catch (error) {
      return { corpus, query, problem: (error as Error).message };
    }
  }

  for (const corpus of check.corpora) {
    const failure = failureOn(corpus, SECONDS.attempt);
    if (failure === undefined) continue;
    // The smaller corpus must go wrong in the same way: with a search, if this one did.
    const deadline = performance.now() + 1000 * SECONDS.shrinking;
    const smallest = shrink(corpus, (smaller) => {
      const again =
        performance.now() < deadline && failureOn(smaller, SECONDS.attemptWhileShrinking);
      return Boolean(again) && isAlike(again as Failure, failure);
    });
    return failureOn(smallest, SECONDS.attempt) ?? failure;
  }
  return undefined;
}

function isAlike(one: Failure, other: Failure): boolean {
  const searchesItsOwnWord = ({ corpus, query }: Failure): boolean =>
    Boolean(corpus?.some(({ words }) => words.includes(query as string)));
  return one.problem === other.problem && searchesItsOwnWord(one) === searchesItsOwnWord(other);
}

function send(name: string, failure?: Failure): Promise<unknown> {
  const outcome: Outcome = { name, passed: failure === undefined, ...failure };
  return new Promise((sent) => process.send?.(outcome, sent));
}

const [folder, version] = [process.argv[2], Number(process.argv[3])];
try {
  const loaded = await loadModule(join(folder, 'engine.ts'));
  const Engine = engineClassOf(loaded, version);
  await send('loads');
  for (const check of CHECKS[version]) {
    await send(
      check.name,
      examine(check, (options = {}) => new Engine(options), loaded),
    );
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  await send('loads', { problem: error.message });
}
process.exit(); // whatever timers the student's code has left
