/** Two sets of files, compared and lined up row by row. It reads no file, so a browser can run it. */
import { diffWordsWithSpace, structuredPatch, type StructuredPatchHunk } from 'diff';

const CONTEXT = 3;
/** Two lines that share less than this are not versions of each other, and no words are marked. */
const LEAST_SHARED = 0.4;

export interface Line {
  number: number;
  pieces: { text: string; isMarked: boolean }[];
}

export type Row = { folded: number } | { left?: Line; right?: Line; isChanged: boolean };

export interface FileDiff {
  name: string;
  status: 'changed' | 'new' | 'removed' | 'unchanged';
  before: string;
  after: string;
}

/** Each side has the text of each file by its name. */
export function compareFiles(old: Map<string, string>, next: Map<string, string>): FileDiff[] {
  return [...new Set([...next.keys(), ...old.keys()])].map((name): FileDiff => {
    const [before = '', after = ''] = [old.get(name), next.get(name)];
    const inBoth = before === after ? 'unchanged' : 'changed';
    return {
      name,
      before,
      after,
      status: !old.has(name) ? 'new' : !next.has(name) ? 'removed' : inBoth,
    };
  });
}

export function rowsOf({ before, after }: FileDiff): Row[] {
  const rows: Row[] = [];
  let next = 1;
  function foldUpTo(line: number): void {
    if (line > next) rows.push({ folded: line - next });
  }
  for (const hunk of structuredPatch('', '', before, after, '', '', { context: CONTEXT }).hunks) {
    foldUpTo(hunk.oldStart);
    rows.push(...hunkRows(hunk));
    next = hunk.oldStart + hunk.oldLines;
  }
  foldUpTo(before.replace(/[^\n]$/, '$&\n').split('\n').length);
  return rows;
}

function* hunkRows({ lines, oldStart, newStart }: StructuredPatchHunk): Generator<Row> {
  const [left, right] = [numbering(oldStart), numbering(newStart)];
  const rest = lines.filter((line) => line[0] !== '\\'); // "No newline at end of file"
  const take = (sign: string): string[] => {
    const count = [...rest, ''].findIndex((line) => line[0] !== sign);
    return rest.splice(0, count).map((line) => line.slice(1));
  };
  while (rest.length > 0) {
    for (const text of take(' ')) yield { left: left(text), right: right(text), isChanged: false };
    yield* paired(take('-').map(left), take('+').map(right));
  }
}

function numbering(first: number): (text: string) => Line {
  return (text) => ({ number: first++, pieces: [{ text, isMarked: false }] });
}

/** Sets each removed line beside the next added one that resembles it, and the rest side by side. */
function* paired(removed: Line[], added: Line[]): Generator<Row> {
  function* sideBySide(lefts: Line[], rights: Line[]): Generator<Row> {
    for (let i = 0; i < Math.max(lefts.length, rights.length); i++) {
      yield { left: lefts[i], right: rights[i], isChanged: true };
    }
  }
  const unpaired: Line[] = [];
  for (const line of removed) {
    const marked = added.map((other) => markWords(line, other));
    const match = marked.findIndex((row) => row !== undefined);
    if (match === -1) unpaired.push(line);
    else {
      yield* sideBySide(unpaired.splice(0), added.splice(0, match + 1).slice(0, -1));
      yield marked[match] as Row;
    }
  }
  yield* sideBySide(unpaired, added);
}

function markWords(left: Line, right: Line): Row | undefined {
  const [before, after] = [left.pieces[0].text, right.pieces[0].text];
  const changes = diffWordsWithSpace(before, after);
  const letters = (text: string): number => text.replace(/\s/g, '').length;
  const shared = changes.reduce(
    (sum, { value, added, removed }) => sum + (added || removed ? 0 : letters(value)),
    0,
  );
  if (2 * shared <= LEAST_SHARED * letters(before + after)) return undefined;
  const side = (line: Line, other: 'added' | 'removed'): Line => ({
    number: line.number,
    pieces: changes
      .filter((change) => !change[other])
      .map(({ value, added, removed }) => ({ text: value, isMarked: added || removed })),
  });
  return { left: side(left, 'added'), right: side(right, 'removed'), isChanged: true };
}
