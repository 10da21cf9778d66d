/** Tables for the terminal. */
import chalk from 'chalk';
import Table from 'cli-table3';
import { printable } from './text.ts';

/** Lays out rows under a header. Columns that hold numbers are set to the right. */
export function terminalTable(header: string[], rows: string[][]): string {
  const isNumeric = (column: number): boolean =>
    column > 0 &&
    rows.some((row) => /^-?\d[\d,.e+-]*( ?(%|×|[nµm]?s|MiB))?( ±.*)?$/.test(row[column]));
  const table = new Table({
    head: header.map((title) => chalk.bold(title.split('\n').map(printable).join('\n'))),
    colAligns: header.map((_, column) => (isNumeric(column) ? 'right' : 'left')),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows) table.push(row.map(printable));
  return table.toString();
}
