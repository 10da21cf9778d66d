/** A result as tables in the terminal. */
import chalk from 'chalk';
import wrapAnsi from 'wrap-ansi';
import { terminalTable } from '../../../shared/terminal/table.ts';
import { printable } from '../../../shared/terminal/text.ts';
import { headline, layOut, smallPrint, type Result } from './result.ts';

export function toTerminal(result: Result): string {
  const paragraph = (text: string): string =>
    wrapAnsi(printable(text), Math.min(process.stdout.columns || 100, 100));
  const tables = result.tables.map((table) => {
    const { header, rows } = layOut(table);
    return [
      chalk.bold(printable(table.title)),
      paragraph(table.note),
      terminalTable(header, rows),
    ].join('\n');
  });
  const heading = `${chalk.bold.underline(result.name)}\n${paragraph(headline(result))}`;
  return `${[heading, ...tables].join('\n\n')}\n${chalk.dim(paragraph(smallPrint(result)))}\n`;
}
