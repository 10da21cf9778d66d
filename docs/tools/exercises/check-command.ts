/** `wikisearch check`: is this engine the version that it should be? */
import { Command, Option } from 'commander';
import { InputError } from '../../../shared/system/errors.ts';
import { examples, wholeNumber } from '../../../shared/terminal/options.ts';
import { complain } from '../../../shared/terminal/program.ts';
import { jsonLine, printable } from '../../../shared/terminal/text.ts';
import type { Graded } from './grade.ts';
import type { Assignment, Report } from './report.ts';
import { reportText, summaryLine } from './report-text.ts';

interface Flags {
  index?: number;
  checks?: string;
  json?: boolean;
  csv?: boolean;
}

export const command = new Command('check')
  .description("check an engine's answers, structure and costs, or those of a whole class")
  .argument('<dir...>', 'the folders that hold an engine.ts each')
  .option(
    '--index <1-6>',
    'the version that it should be (default: check its answers alone)',
    wholeNumber(1, 6),
  )
  .option('--checks <file>', 'a module with more checks of your own')
  .option('--json', 'print a line of JSON for each folder, with a score from 0 to 1')
  .addOption(new Option('--csv', 'print a table for a grade book').conflicts('json'))
  .addHelpText(
    'after',
    examples(
      'wikisearch check my-index4 --index 4',
      'wikisearch check my-trie',
      'wikisearch check class/ada class/bob --index 5 --csv > grades.csv',
    ),
  )
  .addHelpText(
    'after',
    '\nExit code: 0 if every check passes, 1 if any fails, 2 on a wrong argument.',
  )
  .action(async (folders: string[], { index, checks, json, csv }: Flags) => {
    const assignment = { index, checksFile: checks };
    const { grade, refusalOf } = await import('./grade.ts');
    const refusal = folders.length === 1 && (await refusalOf(folders[0]));
    if (refusal) throw new InputError(refusal);
    process.exitCode =
      folders.length === 1 && !json && !csv
        ? await showReport(folders[0], assignment)
        : await showGrades(grade(folders, assignment), { json, csv }, folders.length > 1);
  });

/** For a student: every failure in full. It gives the exit code. */
async function showReport(folder: string, assignment: Assignment): Promise<number> {
  const { checkFolder, checkNames } = await import('./check.ts');
  const { checks, printed } = await checkFolder(folder, assignment, await checkNames(assignment));
  showPrinted(printed, '');
  console.log(reportText(checks, assignment.index));
  return checks.every(({ passed }) => passed) ? 0 : 1;
}

/** For a grader: a line for each folder. It gives the exit code. */
async function showGrades(
  grades: AsyncIterable<Graded>,
  { json, csv }: Flags,
  isClass: boolean,
): Promise<number> {
  const reports: Report[] = [];
  let exitCode = 0;
  for await (const { report, printed, refusal } of grades) {
    if (refusal) complain(refusal);
    showPrinted(printed, isClass ? `${report.folder}: ` : '');
    if (csv) reports.push(report);
    else console.log(json ? jsonLine(report) : summaryLine(report));
    exitCode = Math.max(exitCode, refusal ? 2 : report.passed ? 0 : 1);
  }
  if (csv) process.stdout.write((await import('./grade-book.ts')).gradeBook(reports));
  return exitCode;
}

function showPrinted(printed: string, prefix: string): void {
  if (printed === '') return;
  const lines = printed.trimEnd().split('\n');
  console.error(lines.map((line) => printable(prefix + line)).join('\n'));
}
