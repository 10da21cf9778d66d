/** Errors that are the user's to fix, and so get one clear line and no stack trace. */

/** Something is wrong with a file, an option or a query. The message names the cause. */
export class InputError extends Error {
  /** Always `InputError`. */
  override name = 'InputError';
  /** @internal When the user's own code is at fault, its calls, as the lines of a stack trace. */
  declare trace?: string[];
}

/** Rewords a failed system call as "cannot read x: no such file". Other errors pass unchanged. */
export function explain(error: unknown, attempt: string): unknown {
  const reason = systemReason(error);
  return reason === undefined ? error : new InputError(`cannot ${attempt}: ${reason}`);
}

/** Why a system call failed, in words. Other errors have no such reason. */
export function systemReason(error: unknown): string | undefined {
  const { errno, syscall, message } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return undefined;
  // Not imported, so that a browser can load this file.
  const { getSystemErrorMap } = process.getBuiltinModule('node:util');
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
