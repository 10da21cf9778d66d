/** Reports for the terminal: in full for a student, and a line each for a class. */
import chalk from 'chalk';
import { printable } from '../../../shared/terminal/text.ts';
import type { Stage } from '../stages.ts';
import { partsOf, remarkOn, verdictOn } from './failure-text.ts';
import { COPIED, failuresIn, NOT_RUN, type Outcome, type Report } from './report.ts';

export function reportText(checks: Outcome[], index?: Stage): string {
  const lines = checks.flatMap((outcome, i) => outcomeLines(outcome, checks.slice(0, i)));
  return [...lines, '', verdictOn(checks, index)].join('\n');
}

export function summaryLine({ folder, passed, score, checks, likeOurs }: Report): string {
  const names = failuresIn(checks).map(({ name }) => name);
  const copy = likeOurs >= COPIED ? chalk.yellow('  a copy of our solution') : '';
  const line = `${score.toFixed(2)}  ${printable(folder)}${copy}`;
  return passed
    ? `${chalk.green('✓')} ${line}`
    : `${chalk.red('✗')} ${line}  ${chalk.dim(printable(`fails: ${names.join(', ')}`))}`;
}

function outcomeLines(outcome: Outcome, earlier: Outcome[]): string[] {
  const name = printable(outcome.name);
  if (outcome.passed) return [`${chalk.green('✓')} ${name}`];
  const remark = remarkOn(outcome, earlier);
  if (outcome.problem === NOT_RUN) return [chalk.dim(`- ${name} (${remark})`)];
  const heading = `${chalk.red('✗')} ${chalk.bold(name)}`;
  if (remark) return [`${heading} ${chalk.dim(`(${printable(remark)})`)}`];
  const details = partsOf(outcome).flatMap(([label, text]) =>
    text
      .split('\n')
      .map((line, i) => `    ${chalk.dim((i === 0 ? label : '').padEnd(9))}${printable(line)}`),
  );
  return [heading, ...details];
}
