/** Checks the folders of a class, a few at a time, and gives each a score. */
import { stat } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { explain, InputError } from '../../../shared/system/errors.ts';
import { ROOT } from '../../../shared/system/paths.ts';
import { folderOf, stageBefore } from '../stages.ts';
import { checkFolder, checkNames, type Examined } from './check.ts';
import { likeOurs } from './likeness.ts';
import { completed, LOADS, type Assignment, type Outcome, type Report } from './report.ts';
import { scoreOf } from './score.ts';

export interface Graded {
  report: Report;
  printed: string;
  /** Why the argument is no folder, if it is none. */
  refusal?: string;
}

/** Gives the results in the order of the folders, each as soon as it is known. */
export async function* grade(
  folders: string[],
  assignmentOf: (folder: string) => Assignment,
): AsyncGenerator<Graded> {
  const starters: Record<string, Promise<Outcome[]>> = {};

  async function gradeOne(folder: string): Promise<Graded> {
    const { assignment, refusal } = await admit(folder, assignmentOf);
    const { index, checksFile } = assignment;
    const { checks, printed }: Examined = refusal
      ? { checks: completed(await checkNames(assignment), [], refusal), printed: '' }
      : await checkFolder(folder, assignment);
    const passed = checks.every((check) => check.passed);
    const isAtAnEnd = passed || !checks[0].passed;
    const score = isAtAnEnd
      ? Number(passed)
      : scoreOf(checks, await (starters[`${index}`] ??= outcomesOfStarter({ index, checksFile })));
    const like = refusal ? 0 : await likeOurs(folder, index).catch(() => 0);
    return {
      report: { folder, index: index ?? null, passed, score, checks, likeOurs: like },
      printed,
      refusal,
    };
  }

  for (const result of fewAtATime(folders, gradeOne)) yield await result;
}

/** A folder that is none, or whose task cannot be read, costs only itself. */
async function admit(
  folder: string,
  assignmentOf: (folder: string) => Assignment,
): Promise<{ assignment: Assignment; refusal?: string }> {
  try {
    return { assignment: assignmentOf(folder), refusal: await refusalOf(folder) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { assignment: {}, refusal: error.message };
  }
}

/** Where there is no starter, nothing is given. */
async function outcomesOfStarter(assignment: Assignment): Promise<Outcome[]> {
  const { index = 1 } = assignment;
  if (index === 1) return completed(await checkNames(assignment), [], LOADS);
  const starter = join(ROOT, folderOf(stageBefore(index)));
  return (await checkFolder(starter, assignment)).checks;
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
