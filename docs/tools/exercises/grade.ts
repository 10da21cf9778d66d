/** Checks the folders of a class, a few at a time, and gives each a score. */
import { stat } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { explain, InputError } from '../../../shared/system/errors.ts';
import { ROOT } from '../../../shared/system/paths.ts';
import { checkFolder, checkNames, type Examined } from './check.ts';
import { LOADS, notRun, type Assignment, type Outcome, type Report } from './report.ts';

export interface Graded {
  report: Report;
  printed: string;
  /** Why the argument is no folder, if it is none. */
  refusal?: string;
}

/** Gives the results in the order of the folders, each as soon as it is known. */
export async function* grade(folders: string[], assignment: Assignment): AsyncGenerator<Graded> {
  const names = await checkNames(assignment);
  let given: Promise<number> | undefined;

  /** The share of the way from the starter to a full solution. A check that breaks undoes one. */
  async function scoreOf(checks: Outcome[]): Promise<number> {
    const passes = passesIn(checks);
    if (passes === names.length) return 1;
    if (passes <= 1) return 0;
    const free = await (given ??= passesOfStarter(assignment, names));
    return passes <= free ? 0 : Number(((passes - free) / (names.length - free)).toFixed(3));
  }

  async function gradeOne(folder: string): Promise<Graded> {
    const refusal = await refusalOf(folder);
    const { checks, printed } = refusal
      ? unloaded(names, refusal)
      : await checkFolder(folder, assignment, names);
    const [passed, score] = [passesIn(checks) === names.length, await scoreOf(checks)];
    const report = { folder, index: assignment.index ?? null, passed, score, checks };
    return { report, printed, refusal };
  }

  for (const result of fewAtATime(folders, gradeOne)) yield await result;
}

const passesIn = (checks: Outcome[]): number => checks.filter(({ passed }) => passed).length;

/** The starter is the version before. Where there is none, only loading earns nothing. */
async function passesOfStarter(assignment: Assignment, names: string[]): Promise<number> {
  const { index = 1 } = assignment;
  if (index === 1) return 1;
  return passesIn((await checkFolder(join(ROOT, `index${index - 1}`), assignment, names)).checks);
}

/** Why a path is no folder, if it is none. */
export async function refusalOf(folder: string): Promise<string | undefined> {
  try {
    if ((await stat(folder)).isDirectory()) return undefined;
    return `${folder} is not a folder; name the one that holds engine.ts`;
  } catch (error) {
    const explained = explain(error, `read ${folder}`);
    if (explained instanceof InputError) return explained.message;
    throw error;
  }
}

function unloaded([, ...names]: string[], problem: string): Examined {
  const checks = [{ name: LOADS, passed: false, problem }, ...names.map((name) => notRun(name))];
  return { checks, printed: '' };
}

/** Starts the work on each item as soon as a processor is free. */
function fewAtATime<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R>[] {
  const waiting: (() => void)[] = [];
  const results = items.map((item) =>
    new Promise<void>((start) => waiting.push(start))
      .then(() => work(item))
      .finally(() => waiting.shift()?.()),
  );
  for (const start of waiting.splice(0, availableParallelism())) start();
  return results;
}
