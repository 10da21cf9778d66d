/** A diff for the terminal: side by side, or as a patch. */
import chalk, { type ChalkInstance } from 'chalk';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { counted, printable } from '../../../shared/terminal/text.ts';
import type { VersionDiff } from './compare.ts';
import { rowsOf, type FileDiff, type Line } from './rows.ts';

/** A line number, a space, a sign and a space. */
const GUTTER = 6;

export function sideBySide({ from, to, files }: VersionDiff, width: number): string {
  const half = Math.floor((width - 1) / 2);
  const beside = (left: string[], right: string[]): string[] =>
    Array.from({ length: Math.max(left.length, right.length) }, (_, i) => {
      const text = left[i] ?? '';
      return `${text}${' '.repeat(half - stringWidth(text))}${chalk.dim('│')}${right[i] ?? ''}`.trimEnd();
    });

  function fileLines(file: FileDiff): string[] {
    const { name, status } = file;
    const [left, right] = [from, to].map(({ folder }) => chalk.bold(shown(`${folder}/${name}`)));
    const wrapped = (text: string, room: number): string[] =>
      wrapAnsi(text, room, { hard: true }).split('\n');
    const heading =
      status === 'changed'
        ? beside(wrapped(left, half), wrapped(right, half))
        : wrapped(`${status === 'new' ? right : left} (${status} file)`, width);
    const body = rowsOf(file).flatMap((row) => {
      if ('folded' in row) return [chalk.cyan(`    ⋯ ${counted(row.folded, 'unchanged line')}`)];
      if (status === 'new') return cell(row.right, '+', width);
      if (status === 'removed') return cell(row.left, '-', width);
      return beside(
        cell(row.left, row.isChanged ? '-' : ' ', half),
        cell(row.right, row.isChanged ? '+' : ' ', half),
      );
    });
    return [...heading, chalk.dim('─'.repeat(width)), ...body, ''];
  }

  const unchanged = files.filter(({ status }) => status === 'unchanged').map(({ name }) => name);
  const closing =
    unchanged.length > 0
      ? [chalk.dim(wrapAnsi(shown(`Unchanged: ${unchanged.join(', ')}`), width))]
      : [];
  return [
    ...files.filter(({ status }) => status !== 'unchanged').flatMap(fileLines),
    ...closing,
  ].join('\n');
}

function cell(line: Line | undefined, sign: '-' | '+' | ' ', width: number): string[] {
  if (line === undefined) return [];
  const colour = colourOf(sign);
  const code = line.pieces
    .map(({ text, isMarked }) => (isMarked ? colour.inverse : colour)(shown(text)))
    .join('');
  const gutter = `${chalk.dim(String(line.number).padStart(3))} ${colour(sign)} `;
  const parts = wrapAnsi(code, width - GUTTER, { hard: true, trim: false }).split('\n');
  return parts.map((part, i) => (i === 0 ? gutter : ' '.repeat(GUTTER)) + part);
}

/** A patch that `patch -p1` applies to a copy of the first version. */
export function unified({ from, to, files }: VersionDiff): string {
  const patches = files
    .filter(({ status }) => status !== 'unchanged')
    .map(({ name, status, before, after }) => {
      const oldName = status === 'new' ? '/dev/null' : `${from.folder}/${name}`;
      const newName = status === 'removed' ? '/dev/null' : `${to.folder}/${name}`;
      return createTwoFilesPatch(oldName, newName, before, after, undefined, undefined, {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY,
      });
    });
  // In a pipe, the patch must be exact.
  const safe = process.stdout.isTTY ? shown : String;
  return patches.join('').replace(/[^\n]+/g, (line) => colourOf(line[0])(safe(line)));
}

/** A learner's code may be indented with tabs, and hold any other character. */
function shown(code: string): string {
  return printable(code.replaceAll('\t', '  '));
}

function colourOf(sign: string): ChalkInstance {
  return { '-': chalk.red, '+': chalk.green, '@': chalk.cyan }[sign] ?? chalk.reset;
}
