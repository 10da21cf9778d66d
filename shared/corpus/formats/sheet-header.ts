/** Finds the header of a sheet, and the sign between its cells, in the start of a file. */
import { hasTextColumn } from './record.ts';

const DELIMITERS = ['\t', ',', ';'];
const SAMPLE_BYTES = 2 ** 16;

/** A caption or a few notes may stand above the header. */
const MOST_ROWS_ABOVE = 10;
const COMPARED_ROWS = 20;

const QUOTED_CELL = /(?<=^|[\t,;]) ?(?:"[^"]*(?:"|(?![^])))+/gm;
const NAME = /^(?=.*\p{L}).{1,40}$/u;

export interface Header {
  delimiter: string;
  columns: string[];
  /** Whether a file is a sheet for this reason alone. Prose too can have a comma in every line. */
  isBeyondDoubt: boolean;
}

/** The first row that names the text column, or that has names for the cells of the rows below. */
export function findHeader(start: Buffer, column?: string): Header {
  const rows = plainRows(start);
  for (const [i, row] of rows.slice(0, MOST_ROWS_ABOVE).entries()) {
    const below = rows.slice(i + 1, i + 1 + COMPARED_ROWS);
    const headers = DELIMITERS.flatMap(
      (delimiter) => asHeader(row, below, delimiter, column) ?? [],
    );
    const header = headers.find(({ columns }) => hasTextColumn(columns, column)) ?? headers[0];
    if (header !== undefined) return header;
  }
  // With a single column there is no delimiter to go by, and commas are a part of the text.
  const [first = ''] = rows;
  const delimiter = DELIMITERS.find((sign) => first.includes(sign)) ?? '\t';
  return { delimiter, columns: first.split(delimiter), isBeyondDoubt: false };
}

function asHeader(
  row: string,
  below: string[],
  delimiter: string,
  column?: string,
): Header | undefined {
  const columns = row.split(delimiter);
  const names = columns.filter((name) => name.trim() !== '');
  if (columns.length < 2) return undefined;
  const fitting = below.filter((other) => other.split(delimiter).length === columns.length).length;
  if (hasTextColumn(columns, column))
    return { delimiter, columns, isBeyondDoubt: fitting >= below.length / 2 };
  if (names.length < 2 || fitting < below.length || !names.every((name) => NAME.test(name)))
    return undefined;
  return { delimiter, columns, isBeyondDoubt: fitting >= 2 && !row.includes(`${delimiter} `) };
}

/** The whole rows that are not blank, without their quotes and the delimiters inside those. */
function plainRows(start: Buffer): string[] {
  const rows = start
    .toString('utf8', 0, SAMPLE_BYTES)
    .replace(/^\ufeff/, '')
    .replace(QUOTED_CELL, (cell) => cell.replace(/["\t\r\n,;]/g, ''))
    .split(/[\r\n]+/);
  if (start.length > SAMPLE_BYTES && rows.length > 1) rows.pop();
  return rows.filter((row) => row.trim() !== '');
}
