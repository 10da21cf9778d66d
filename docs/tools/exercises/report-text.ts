/** Reports as text: in full for a student, and a line each for a class. */
import chalk from 'chalk';
import { counted, jsonLine, printable } from '../../../shared/terminal/text.ts';
import type { Corpus } from '../../../shared/testing/model.ts';
import { failuresIn, NOT_RUN, type Failure, type Outcome, type Report } from './report.ts';

export function reportText(checks: Outcome[], index?: number): string {
  const passed = checks.every((check) => check.passed);
  const lines = checks.flatMap((outcome, i) => outcomeLines(outcome, checks.slice(0, i)));
  const failed = `${checks.filter((check) => !check.passed).length} of ${checks.length} checks fail`;
  const [yes, no] =
    index === undefined
      ? ['Its answers are right', 'Not yet right']
      : [`This is Index ${index}`, `Not yet Index ${index}`];
  return [...lines, '', passed ? `${yes}: every check passes.` : `${no}: ${failed}.`].join('\n');
}

export function summaryLine({ folder, passed, score, checks }: Report): string {
  const names = failuresIn(checks).map(({ name }) => name);
  const line = `${score.toFixed(2)}  ${printable(folder)}`;
  return passed
    ? `${chalk.green('✓')} ${line}`
    : `${chalk.red('✗')} ${line}  ${chalk.dim(printable(`fails: ${names.join(', ')}`))}`;
}

function outcomeLines(outcome: Outcome, earlier: Outcome[]): string[] {
  const { passed, problem, needs } = outcome;
  const name = printable(outcome.name);
  if (passed) return [`${chalk.green('✓')} ${name}`];
  if (problem === NOT_RUN)
    return [chalk.dim(`- ${name} (${NOT_RUN}${needs ? ` until "${needs}" passes` : ''})`)];
  const heading = `${chalk.red('✗')} ${chalk.bold(name)}`;
  const same = problem && earlier.find((other) => other.problem === problem);
  if (same) return [`${heading} ${chalk.dim(`(as in "${printable(same.name)}")`)}`];
  return [heading, ...details(outcome)];
}

function details({ corpus, question, query, expected, actual, problem, hint }: Failure): string[] {
  const fields = {
    corpus: corpus && corpusText(corpus),
    asked: question ?? (query && `search(${jsonLine(query)})`),
    expected: question && shortened(jsonLine(expected)),
    actual: question && shortened(jsonLine(actual)),
    problem,
    hint,
  };
  return Object.entries(fields).flatMap(([label, text]) =>
    (text ? text.split('\n') : []).map(
      (line, i) => `    ${chalk.dim((i === 0 ? label : '').padEnd(9))}${printable(line)}`,
    ),
  );
}

function corpusText(corpus: Corpus): string {
  const words = corpus.flatMap((document) => document.words).length;
  const documents = corpus
    .map(({ title, words }) => `${title}: [${words.map(wordText).join(',')}]`)
    .join('; ');
  if (documents.length <= 100 || words <= 2) return documents;
  return `${shortened(documents)} (${counted(corpus.length, 'document')}, ${counted(words, 'word')})`;
}

/** Two long words may differ in one place, so their runs are counted: "x{40}yx{259}". */
function wordText(word: string): string {
  return shortened(jsonLine(word.replace(/(.)\1{9,}/g, (run, c) => `${c}{${run.length}}`)));
}

function shortened(text: string): string {
  return text.length <= 100 ? text : `${text.slice(0, 70)} … ${text.slice(-25)}`;
}
