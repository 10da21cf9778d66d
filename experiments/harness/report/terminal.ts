/** A result as tables in the terminal. */
import chalk from 'chalk';
import wrapAnsi from 'wrap-ansi';
import { terminalTable, terminalWidth } from '../../../shared/terminal/table.ts';
import { printable } from '../../../shared/terminal/text.ts';
import { headline, layOut, smallPrint, type Result } from './result.ts';

export function toTerminal(result: Result): string {
  const tables = result.tables.map((table) => {
    const { header, rows } = layOut(table);
    return [
      chalk.bold(paragraph(table.title)),
      paragraph(table.note),
      terminalTable(header, rows),
    ].join('\n');
  });
  const heading = `${chalk.bold.underline(result.name)}\n${paragraph(headline(result))}`;
  return `${[heading, ...tables].join('\n\n')}\n${chalk.dim(paragraph(smallPrint(result)))}\n`;
}

/** Text that fits the terminal, with `indent` spaces before each line. */
export function paragraph(text: string, indent = 0): string {
  const width = Math.min(terminalWidth(), 100) - indent;
  return wrapAnsi(printable(text), width, { hard: true }).replace(/^/gm, ' '.repeat(indent));
}
