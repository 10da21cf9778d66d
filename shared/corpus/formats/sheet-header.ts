/** Finds the header of a sheet, and the sign between its cells, in the start of a file. */
import { hasTextColumn } from './record.ts';

const DELIMITERS = ['\t', ',', ';'];
const SAMPLE_BYTES = 2 ** 16;

/** A caption or a few notes may stand above the header. */
const MOST_ROWS_ABOVE = 10;

/** Of the rows below it, nearly all have as many cells. */
const COMPARED_ROWS = 20;
const EVEN_SHARE = 0.9;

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
  for (let i = 0; i < Math.min(rows.length, MOST_ROWS_ABOVE); i++) {
    const headers = DELIMITERS.flatMap((delimiter) => asHeader(rows, i, delimiter, column) ?? []);
    const header = headers.find(({ columns }) => hasTextColumn(columns, column)) ?? headers[0];
    if (header !== undefined) return header;
  }
  // With a single column there is no delimiter to go by, and commas are a part of the text.
  const [first = ''] = rows;
  const delimiter = DELIMITERS.find((sign) => first.includes(sign)) ?? '\t';
  return { delimiter, columns: first.split(delimiter), isBeyondDoubt: false };
}

function asHeader(
  rows: string[],
  i: number,
  delimiter: string,
  column?: string,
): Header | undefined {
  const columns = rows[i].split(delimiter);
  if (columns.length < 2) return undefined;
  const below = rows.slice(i + 1, i + 1 + COMPARED_ROWS);
  const fitting = below.filter((row) => row.split(delimiter).length === columns.length).length;
  const isEven = fitting >= EVEN_SHARE * below.length;

  // Three signs of a header: it comes first, has no space after a comma, and has even rows below.
  const signs = [i === 0, !rows[i].includes(`${delimiter} `), isEven && fitting >= 2].filter(
    Boolean,
  );
  if (hasTextColumn(columns, column))
    return { delimiter, columns, isBeyondDoubt: signs.length >= 2 };

  const names = columns.filter((name) => name.trim() !== '');
  if (!isEven || names.length < 2 || !names.every((name) => NAME.test(name))) return undefined;
  return { delimiter, columns, isBeyondDoubt: signs.length === 3 };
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
