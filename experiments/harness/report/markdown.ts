/** NAME.md: a result as a page that GitHub renders. */
import { printable } from '../../../shared/terminal/text.ts';
import type { Table } from '../experiment.ts';
import { headline, layOut, smallPrint, type Result } from './result.ts';

export function toMarkdown(result: Result): string {
  const blocks = [
    `# ${result.name}`,
    escape(headline(result)),
    ...result.tables.flatMap((table) => [
      `## ${escape(table.title)}`,
      escape(table.note),
      markdownTable(table),
    ]),
    ...result.figures.map(({ name, title }) => `![${escape(title)}](${name}.svg)`),
    `${escape(smallPrint(result))} Written by \`wikisearch experiment ${result.name}\`.`,
  ];
  return `${blocks.join('\n\n')}\n`;
}

export function markdownTable(table: Table): string {
  const { header, rows } = layOut(table);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const isNumeric = (title: string): boolean =>
    table.rows.some((row) => /number|object/.test(typeof row[title]));
  const rule = header.map((title) => (isNumeric(title) ? '--:' : '---'));
  return [header.map(escape), rule, ...rows.map((cells) => cells.map(escape))].map(line).join('\n');
}

function escape(text: string): string {
  return printable(text).replace(/[\\`*[\]<>|&~$]|\b_|_\b/g, '\\$&');
}
