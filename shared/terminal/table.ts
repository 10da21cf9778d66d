/** Tables for the terminal, which fit its width. */
import chalk from 'chalk';
import Table from 'cli-table3';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { printable } from './text.ts';

/** What a column takes beside its text: a border, and a space on each side. */
const FRAME = 3;
const NUMBER = /^-?\d[\d,.e+-]*( ?(%|×|[nµm]?s|MiB))?( [±(].*)?$/;
const BEFORE_UNIT = /(?<=\d) (?=([nµm]?s|MiB)\b)/g;

interface Column {
  /** The title comes first. */
  cells: string[];
  isNumeric: boolean;
}

/** The columns of the terminal. A pipe has `inPipe` of them, unless COLUMNS says otherwise. */
export function terminalWidth(inPipe = 80): number {
  return Math.max(process.stdout.columns || Number(process.env.COLUMNS) || inPipe, 20);
}

/**
 * Lays out rows under a header, with numbers set to the right. A table that is too wide wraps its
 * cells. If that is not enough it is cut into parts, each of which repeats the labels of the rows.
 */
export function terminalTable(header: string[], rows: string[][], width = terminalWidth()): string {
  const columns = header.map((title, i) => ({
    cells: [title, ...rows.map((row) => row[i])].map(printable),
    isNumeric: i > 0 && rows.some((row) => NUMBER.test(row[i])),
  }));
  if (widthOf(columns) <= width) return draw(columns);

  // Any three columns of this width fit, so a part has room for its labels and one more.
  const third = Math.floor((width - 1) / 3) - FRAME;
  const layouts = Array.from({ length: third }, (_, i) => {
    const wrapped = columns.map((column) => wrap(column, third - i, third));
    return partsOf(wrapped, width);
  });
  // The fewest parts, and for those the least wrapping.
  const best = layouts.reduce((a, b) => (b.length < a.length ? b : a));
  return best.map(draw).join('\n');
}

/** Wraps at `wanted`, or at the longest word if that is longer. Only a word past `most` is cut. */
function wrap({ cells, isNumeric }: Column, wanted: number, most: number): Column {
  const glued = cells.map((cell) => cell.replace(BEFORE_UNIT, '\u00a0'));
  const longestWord = widest(glued.flatMap((cell) => cell.split(' ')));
  const width = Math.min(Math.max(wanted, longestWord), most);
  const lines = (cell: string): string => wrapAnsi(cell, width, { hard: true });
  return { cells: glued.map((cell) => lines(cell).replaceAll('\u00a0', ' ')), isNumeric };
}

/** The labels are the first column, and the second if it holds no numbers. */
function partsOf(columns: Column[], width: number): Column[][] {
  const labels = columns.slice(0, columns[1]?.isNumeric ? 1 : 2);
  const parts = [[...labels]];
  for (const column of columns.slice(labels.length)) {
    const last = parts[parts.length - 1];
    if (widthOf([...last, column]) <= width) last.push(column);
    else parts.push([...labels, column]);
  }
  return parts;
}

function widthOf(columns: Column[]): number {
  return columns.reduce((sum, { cells }) => sum + FRAME + widest(cells), 1);
}

function widest(texts: string[]): number {
  return Math.max(...texts.flatMap((text) => text.split('\n')).map((line) => stringWidth(line)));
}

function draw(columns: Column[]): string {
  const [head, ...rows] = columns[0].cells.map((_, i) => columns.map(({ cells }) => cells[i]));
  const table = new Table({
    head: head.map((title) => chalk.bold(title)),
    colAligns: columns.map(({ isNumeric }) => (isNumeric ? 'right' : 'left')),
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows);
  return table.toString();
}
