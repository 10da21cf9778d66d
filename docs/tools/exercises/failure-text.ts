/** A failure in words, for the terminal and for the site. */
import { counted, jsonLine } from '../../../shared/terminal/text.ts';
import type { Corpus } from '../../../shared/testing/model.ts';
import { isStep } from '../../../shared/learner/steps.ts';
import { nameOf, type Stage } from '../stages.ts';
import { NOT_RUN, type Failure, type Outcome } from './report.ts';

const WIDTH = 100;

/** Each part that it has, with its label. */
export function partsOf(failure: Failure): [label: string, text: string][] {
  const { corpus, question, query, problem, hint } = failure;
  const [expected, actual] = problem
    ? []
    : contrasted(jsonLine(failure.expected ?? null), jsonLine(failure.actual ?? null));
  const asked = question ?? (query === undefined ? undefined : `search(${jsonLine(query)})`);
  const parts = {
    corpus: corpus && corpusText(corpus),
    asked: asked && shortened(asked, 2 * WIDTH),
    expected,
    actual,
    problem,
    hint,
  };
  return Object.entries(parts).filter((part): part is [string, string] => Boolean(part[1]));
}

/** Why a failed check has nothing of its own to show, if it has not. */
export function remarkOn({ problem, needs }: Outcome, earlier: Outcome[]): string | undefined {
  if (problem === NOT_RUN) return `${NOT_RUN}${needs ? ` until "${needs}" passes` : ''}`;
  const same = problem && earlier.find((other) => other.problem === problem);
  return same ? `as in "${same.name}"` : undefined;
}

export function verdictOn(checks: Outcome[], index?: Stage): string {
  const failed = checks.filter((check) => !check.passed).length;
  const name = index && (isStep(index) ? `the step ${index}` : nameOf(index));
  if (failed === 0)
    return `${name ? `This is ${name}` : 'Its answers are right'}: every check passes.`;
  return `Not yet ${name ?? 'right'}: ${failed} of ${checks.length} checks fail.`;
}

/** Two long values, each cut down to the place where they first differ. */
function contrasted(one: string, other: string): string[] {
  if (Math.max(one.length, other.length) <= WIDTH) return [one, other];
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const from = same < 0.6 * WIDTH ? 0 : same - 30;
  return [one, other].map((text) => (from > 0 ? '… ' : '') + shortened(text.slice(from)));
}

function corpusText(corpus: Corpus): string {
  const words = corpus.flatMap((document) => document.words).length;
  const documents = corpus
    .map(({ title, words }) => `${title}: [${words.map(wordText).join(',')}]`)
    .join('; ');
  if (documents.length <= WIDTH || (words <= 2 && corpus.length <= 2)) return documents;
  return `${shortened(documents)} (${counted(corpus.length, 'document')}, ${counted(words, 'word')})`;
}

/** Two long words may differ in one place, so their runs are counted: "x{40}yx{259}". */
function wordText(word: string): string {
  return shortened(jsonLine(word.replace(/(.)\1{9,}/g, (run, c) => `${c}{${run.length}}`)));
}

function shortened(text: string, width = WIDTH): string {
  return text.length <= width ? text : `${text.slice(0, width - 28)} … ${text.slice(-25)}`;
}
