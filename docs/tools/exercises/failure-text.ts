/** A failure in words, for the terminal and for the site. */
import { counted, jsonLine } from '../../../shared/terminal/text.ts';
import type { Corpus } from '../../../shared/testing/model.ts';
import { callText, isStep } from '../../../shared/learner/steps.ts';
import { nameOf, type Stage } from '../stages.ts';
import type { Run } from './checks/contract.ts';
import { callOf, isAsk } from './checks/runs/play.ts';
import { NOT_RUN, type Failure, type Outcome } from './report.ts';
import { MOST_SHRUNK, sizeOf } from './shrink.ts';

const WIDTH = 100;

/** What was done in a run: the documents that it starts with, and all that follows but the last call. */
export function setting(run: Run): Pick<Failure, 'corpus' | 'size' | 'before'> {
  const documents = (some: Run): Corpus => some.flatMap((action) => (isAsk(action) ? [] : action));
  if (sizeOf(run) > MOST_SHRUNK) return { size: sizeText(documents(run)) };
  const [first, last] = [run.findIndex(isAsk), run.findLastIndex(isAsk)];
  if (first === last) return { corpus: documents(run) };
  const before = run.slice(first, last).map((action) => {
    if (!isAsk(action)) return `add(${jsonLine(action.title)}, ${jsonLine(action.words)})`;
    return callText(callOf(action)) + (action.changesAnswer ? ', and its answer is changed' : '');
  });
  return { corpus: documents(run.slice(0, first)), before };
}

/** Each part that it has, with its label. */
export function partsOf(failure: Failure): [label: string, text: string][] {
  const { corpus, size, before, question, expected, actual, problem, printed, hint } = failure;
  const values = problem
    ? []
    : contrasted([expected, actual].map((value) => countedRuns(jsonLine(value ?? null))));
  const parts = {
    corpus: corpus ? corpusText(corpus) : size,
    then: before?.map((line) => shortened(countedRuns(line))).join('\n'),
    asked: question && shortened(countedRuns(question), 2 * WIDTH),
    expected: values[0],
    actual: values[1],
    problem,
    printed,
    hint,
  };
  return Object.entries(parts).filter((part): part is [string, string] => Boolean(part[1]));
}

/** What a check has let off, or why a failed one has nothing of its own to show. */
export function remarkOn(outcome: Outcome, earlier: Outcome[]): string | undefined {
  const { problem, needs, note } = outcome;
  if (problem === NOT_RUN) return `${NOT_RUN}${needs ? ` until "${needs}" passes` : ''}`;
  const same = problem && earlier.find((other) => other.problem === problem);
  return same ? `as in "${same.name}"` : note;
}

export function verdictOn(checks: Outcome[], index?: Stage): string {
  const notRun = checks.filter(({ problem }) => problem === NOT_RUN).length;
  const failed = checks.filter(({ passed }) => !passed).length - notRun;
  const name = index && (isStep(index) ? `the step ${index}` : nameOf(index));
  if (failed + notRun === 0)
    return `${name ? `This is ${name}` : 'Its answers are right'}: every check passes.`;
  const rest = notRun === 0 ? '' : `, and ${notRun} could not be run`;
  return `Not yet ${name ?? 'right'}: ${failed} of ${checks.length} checks failed${rest}.`;
}

/** Two long values, each cut down to the place where they first differ. */
function contrasted([one, other]: string[]): string[] {
  if (Math.max(one.length, other.length) <= WIDTH) return [one, other];
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const from = same < 0.6 * WIDTH ? 0 : same - 30;
  return [one, other].map((text) => (from > 0 ? '… ' : '') + shortened(text.slice(from)));
}

function corpusText(corpus: Corpus): string {
  const documents = corpus
    .map(({ title, words }) => `${title || '""'}: ${countedRuns(jsonLine(words))}`)
    .join('; ');
  if (documents.length <= 3 * WIDTH) return documents || 'no documents';
  return `${shortened(documents)} (${sizeText(corpus)})`;
}

function sizeText(corpus: Corpus): string {
  const words = corpus.reduce((sum, { words }) => sum + words.length, 0);
  return `${counted(corpus.length, 'document')}, ${counted(words, 'word')}`;
}

/** Two long words may differ in one place, so their runs are counted: "x{40}yx{259}". */
function countedRuns(text: string): string {
  return text.replace(/([a-z])\1{9,}/g, (run, c) => `${c}{${run.length}}`);
}

function shortened(text: string, width = WIDTH): string {
  return text.length <= width ? text : `${text.slice(0, width - 28)} … ${text.slice(-25)}`;
}
