/** An instructor's own checks: a module whose default export has a function for each. */
import { AssertionError } from 'node:assert';
import { InputError } from '../../../shared/system/errors.ts';
import { loadModule, type Loaded } from '../../../shared/learner/load-module.ts';
import type { Create } from './checks/contract.ts';
import type { Failure } from './report.ts';
import { within } from './time-limit.ts';

const SECONDS = 5;

export interface OwnCheck {
  name: string;
  /** It fails by throwing, or by returning `false` or a message. It may be async. */
  run: (create: Create) => unknown;
}

export async function loadOwnChecks(path: string): Promise<OwnCheck[]> {
  const checks = (await loadModule(path)).exports.default;
  const entries = typeof checks === 'object' ? Object.entries(checks ?? {}) : [];
  if (entries.length === 0)
    throw new InputError(`${path} has no checks; write export default { 'a name'(create) { … } }`);
  return entries.map(([name, run]) => {
    if (typeof run === 'function') return { name, run };
    throw new InputError(`the check "${name}" in ${path} is no function`);
  });
}

export async function failureOf(
  { run }: OwnCheck,
  create: Create,
  loaded: Loaded,
): Promise<Failure | undefined> {
  /** A failed assertion speaks for itself. Anything else gets its file and line from `attempt`. */
  function problemIn(error: unknown): string {
    if (error instanceof AssertionError) return error.message.trim();
    return loaded.attempt(() => {
      throw error;
    }, SECONDS);
  }

  try {
    const verdict = await within(SECONDS, loaded, async () => run(create)).catch(problemIn);
    if (verdict === false) return { problem: 'the check returns false' };
    return typeof verdict === 'string' ? { problem: verdict } : undefined;
  } catch (error) {
    return { problem: (error as Error).message };
  }
}
