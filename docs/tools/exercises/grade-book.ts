/** Reports as a CSV table: a row for each folder, and a column of 1 and 0 for each check. */
import { stringify } from 'csv-stringify/sync';
import { asText } from '../../../experiments/harness/report/csv.ts';
import { COPIED, failuresIn, type Report } from './report.ts';

export function gradeBook(reports: Report[]): string {
  const names = [...new Set(reports.flatMap(({ checks }) => checks.map(({ name }) => name)))];
  const rows = reports.map(({ folder, score, passed, checks, likeOurs }) => {
    const [first] = failuresIn(checks);
    const why = first ? `${first.name}: ${first.problem ?? first.question}` : '';
    // Folders with other tasks have other checks.
    const marks = names.map((name) => checks.find((check) => check.name === name)?.passed);
    const copy = likeOurs >= COPIED ? 'a copy of our solution' : '';
    return [
      folder,
      score,
      Number(passed),
      ...marks.map((mark) => (mark === undefined ? mark : Number(mark))),
      why,
      likeOurs,
      copy,
    ];
  });
  // The byte-order mark is what makes a spreadsheet read the file as UTF-8.
  return stringify(
    [['folder', 'score', 'passed', ...names, 'first failure', 'like ours', 'remark'], ...rows],
    {
      bom: true,
      // Where a spreadsheet splits at semicolons, the quotes keep one from starting a new cell.
      quoted_string: true,
      cast: { string: (text) => (LOOKS_LIKE_A_VALUE.test(text) ? `'${text}` : asText(text)) },
    },
  );
}

/** A spreadsheet would turn the folder 007 into 7, and 3-4 into a date. */
const LOOKS_LIKE_A_VALUE = /^(\.?\d[\d .,:/%e+-]*|true|false)$/i;
