/** What `wikisearch check` is asked, and what it finds. A `Report` is what `--json` prints. */
import type { Mismatch } from './checks/contract.ts';

export interface Assignment {
  /** The version that the engine should be. Without one, its answers alone are checked. */
  index?: number;
  /** The module with an instructor's own checks. */
  checksFile?: string;
}

/** Either a mismatch, or a problem that kept the code from giving any answer. */
export interface Failure extends Partial<Mismatch> {
  problem?: string;
}

export interface Outcome extends Failure {
  name: string;
  passed: boolean;
  /** The check that must pass before this one is run. */
  needs?: string;
}

export interface Report {
  folder: string;
  index: number | null;
  passed: boolean;
  /** From 0, for the untouched starter, to 1. */
  score: number;
  checks: Outcome[];
}

/** The name of the first check. */
export const LOADS = 'loads';

/** The problem of a check that an earlier failure kept from running. */
export const NOT_RUN = 'not run';

/** The characters of an engine's output that are shown. More would bury the report. */
export const MOST_PRINTED = 4000;

export function notRun(name: string, needs?: string): Outcome {
  return { name, passed: false, problem: NOT_RUN, needs };
}

/** The checks that ran and failed. */
export function failuresIn(checks: Outcome[]): Outcome[] {
  return checks.filter(({ passed, problem }) => !passed && problem !== NOT_RUN);
}
