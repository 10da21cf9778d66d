/** What a thread can be asked to do. A job and its outcome are plain data, so they can be posted. */
import { indexChunk } from './index-chunk.ts';
import { mergeRange } from './merge.ts';

export const JOBS = { indexChunk, mergeRange };

export type JobName = keyof typeof JOBS;
export type Job<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type Outcome<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export function perform<Name extends JobName>(name: Name, job: Job<Name>): Outcome<Name> {
  return JOBS[name](job as never) as Outcome<Name>;
}
