/** Coloured code, as it goes from the build to a page. */
import { escapeHtml } from '../../../../shared/web/html.ts';

/** `kind` is a class of theme/code.css, such as "keyword". Plain text has none. */
export type Token = [text: string, kind?: string];

/** The lines of each file of an engine, by the file's name. */
export type ColouredFiles = Record<string, Token[][]>;

export function textOf(line: Token[]): string {
  return line.map(([text]) => text).join('');
}

export function htmlOf(line: Token[]): string {
  return line
    .map(([text, kind]) =>
      kind ? `<span class="${kind}">${escapeHtml(text)}</span>` : escapeHtml(text),
    )
    .join('');
}

/** The part of a line from one column to just before another. */
export function sliceOf(line: Token[], start: number, end: number): Token[] {
  let column = 0;
  return line.flatMap(([text, kind]): Token[] => {
    const part = text.slice(Math.max(0, start - column), Math.max(0, end - column));
    column += text.length;
    return part === '' ? [] : [[part, kind]];
  });
}
