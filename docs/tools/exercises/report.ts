/** The report of `wikisearch check`: as data, which is what `--json` prints, and as text. */
import chalk from 'chalk';
import type { Corpus } from '../../../shared/testing/model.ts';
import { counted, jsonLine, printable } from '../../../shared/terminal/text.ts';
import type { Mismatch } from './contract.ts';

/** Either a mismatch, or a problem that kept the code from giving any answer. */
export interface Failure extends Partial<Mismatch> {
  /** The smallest corpus that was found to fail. */
  corpus?: Corpus;
  problem?: string;
}

/** The problem of a check that an earlier failure kept from running. */
export const NOT_RUN = 'not run';

export interface Outcome extends Failure {
  name: string;
  passed: boolean;
}

export interface Report {
  index: number;
  passed: boolean;
  checks: Outcome[];
}

export function reportText({ index, passed, checks }: Report): string {
  const lines = checks.flatMap(outcomeLines);
  const failed = checks.filter((check) => !check.passed).length;
  const verdict = passed
    ? `This is Index ${index}: every check passes.`
    : `Not yet Index ${index}: ${failed} of ${checks.length} checks fail.`;
  return [...lines, '', verdict].join('\n');
}

function outcomeLines(outcome: Outcome): string[] {
  if (outcome.passed) return [`${chalk.green('✓')} ${outcome.name}`];
  if (outcome.problem === NOT_RUN) return [chalk.dim(`- ${outcome.name} (${NOT_RUN})`)];
  return [`${chalk.red('✗')} ${chalk.bold(outcome.name)}`, ...details(outcome)];
}

function details({ corpus, question, query, expected, actual, problem }: Failure): string[] {
  const fields = {
    corpus: corpus && corpusText(corpus),
    asked: question ?? (query && `search(${jsonLine(query)})`),
    expected: question && shortened(jsonLine(expected)),
    actual: question && shortened(jsonLine(actual)),
    problem,
  };
  return Object.entries(fields).flatMap(([label, text]) =>
    text ? [`    ${chalk.dim(label.padEnd(9))}${printable(text)}`] : [],
  );
}

function corpusText(corpus: Corpus): string {
  const words = corpus.flatMap((document) => document.words).length;
  const documents = corpus.map(({ title, words }) => `${title}: ${jsonLine(words)}`).join('; ');
  if (documents.length <= 100) return documents;
  return `${shortened(documents)} (${counted(corpus.length, 'document')}, ${counted(words, 'word')})`;
}

function shortened(text: string): string {
  return text.length <= 100 ? text : `${text.slice(0, 70)} … ${text.slice(-25)}`;
}
