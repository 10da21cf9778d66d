import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { terminalTable } from './table.ts';

const HEADER = ['Corpus', 'Figure', ...[1, 2, 3, 4, 5, 6].map((i) => `Index ${i}`)];
const TIMES = [1, 2, 3, 4, 5, 6].map((i) => `${i}31 ms (${i}20–${i}96)`);
const ROWS = [['file 2 (generated)', 'measured', ...TIMES]];

const linesOf = (rows, width) =>
  stripVTControlCharacters(terminalTable(HEADER, rows, width)).split('\n');

test.each([20, 40, 80, 120])('a table fits %i columns, whatever its labels', (width) => {
  const rows = [...ROWS, ['雪'.repeat(70), 'x'.repeat(90), ...TIMES]];
  for (const line of linesOf(rows, width)) expect(stringWidth(line)).toBeLessThanOrEqual(width);
});

test('one that fits as it is has a line for each row', () => {
  expect(linesOf(ROWS, 200)).toHaveLength(5);
});

test('each part repeats the labels, and no figure is lost or parted from its unit', () => {
  const text = linesOf(ROWS, 80).join('\n');
  expect(text.match(/┌/g)).toHaveLength(2);
  expect(text.match(/measured/g)).toHaveLength(2);
  for (const piece of TIMES.flatMap((time) => time.split(/ (?=\()/))) expect(text).toContain(piece);
});
