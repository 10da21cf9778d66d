/** What a cell can be asked to do: call one exported function of any module. */

/** Its job and its outcome must survive JSON, since they pass between processes. */
export interface Task<Job, Outcome> {
  /** The address of the module that exports `run`. */
  module: string;
  run: (job: Job) => Promise<Outcome>;
}

/** Write `taskOf(import.meta.url, count)` in the module that exports the function `count`. */
export function taskOf<Job, Outcome>(
  module: string,
  run: (job: Job) => Promise<Outcome>,
): Task<Job, Outcome> {
  return { module, run };
}

/** What a task can be busy with. A cell that runs out of time or memory names the phase. */
export const PHASES = ['build', 'search', 'count', 'weighing'] as const;
export type Phase = (typeof PHASES)[number];
