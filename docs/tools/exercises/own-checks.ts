/** An instructor's own checks: a module whose default export has a function for each. */
import { AssertionError } from 'node:assert';
import { InputError } from '../../../shared/system/errors.ts';
import { loadModule, type Loaded } from '../../../shared/learner/load-module.ts';
import type { Create } from './checks/contract.ts';
import type { OwnCheck } from './examine.ts';
import type { Failure } from './report.ts';

const SECONDS = 5;

/** It fails by throwing, or by returning `false` or a message. It may be async. */
type Run = (create: Create) => unknown;

export async function loadOwnChecks(path: string): Promise<OwnCheck[]> {
  const checks = (await loadModule(path)).exports.default;
  const entries = typeof checks === 'object' ? Object.entries(checks ?? {}) : [];
  if (entries.length === 0)
    throw new InputError(`${path} has no checks; write export default { 'a name'(create) { … } }`);
  return entries.map(([name, run]) => {
    if (typeof run === 'function') return { name, failure: (...args) => failureOf(run, ...args) };
    throw new InputError(`the check "${name}" in ${path} is no function`);
  });
}

async function failureOf(run: Run, create: Create, loaded: Loaded): Promise<Failure | undefined> {
  /** A failed assertion speaks for itself. Anything else gets its file and line from `attempt`. */
  function problemIn(error: unknown): string {
    if (error instanceof AssertionError) return error.message.trim();
    return loaded.attempt(() => {
      throw error;
    }, SECONDS);
  }

  try {
    const verdict = await loaded.attempt(async () => run(create), SECONDS).catch(problemIn);
    if (verdict === false) return { problem: 'the check returns false' };
    return typeof verdict === 'string' ? { problem: verdict } : undefined;
  } catch (error) {
    return { problem: (error as Error).message };
  }
}
