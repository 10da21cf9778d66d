/** An experiment's findings, with all that it takes to judge and repeat them. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../shared/system/paths.ts';
import type { Experiment, Findings, Table } from '../experiment.ts';
import { MACHINE } from '../long-runs/fingerprints.ts';
import type { Run } from '../run.ts';
import type { Method } from '../settings.ts';
import { textOf } from './values.ts';

const QUICK = 'A quick run has next to no warm-up, so do not compare its times.';

/** The content of NAME.json. That of an older run lacks what is optional. */
export interface Result extends Findings, Pick<Experiment, 'name' | 'thesis' | 'shows' | 'links'> {
  command?: string;
  /** Which of the thesis's files it read, and did not generate. */
  realFiles?: number[];
  date: string;
  /** The date of the oldest kept cell in the run, if that is earlier. */
  since?: string;
  method: Omit<Method, 'files'>;
  machine: typeof MACHINE;
  versions: Record<string, string>;
}

export function resultOf(
  { name, thesis, shows, links }: Experiment,
  findings: Findings,
  run: Run,
  options: string[],
): Result {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { scale, effort, budgetSeconds, heapMiB, maxLoad, seeds } = run.method;
  const [since, date] = [run.supervisor.kept.since, Date.now()].map((time) =>
    new Date(time).toISOString().slice(0, 10),
  );
  return {
    name,
    thesis,
    shows,
    links,
    command: ['npx wikisearch experiment', name, ...options].join(' '),
    realFiles: [...run.corporaInUse].flatMap(({ file, generated }) =>
      file && !generated ? file : [],
    ),
    date,
    since: since === date ? undefined : since,
    method: { scale, effort, budgetSeconds, heapMiB, maxLoad, seeds },
    machine: MACHINE,
    versions: { wikisearch: version, node: process.versions.node, v8: process.versions.v8 },
    ...findings,
  };
}

/** Each page to read beside it, with its address. `docs` is the address of the manual. */
export function linksOf({ links, realFiles }: Result, docs: string): [string, string][] {
  const files = realFiles?.length ? { 'the real files': 'real-files.md' } : {};
  const all = { 'the method': 'experiments.md#method', ...links, ...files };
  return Object.entries(all).map(([title, page]) => [title, `${docs}/${page}`]);
}

/** What the command needs to give the same rows, beside its options. */
export function inputsOf({ realFiles = [] }: Result): string {
  if (realFiles.length === 0) return '';
  const files = `file${realFiles.length > 1 ? 's' : ''} ${realFiles.join(', ')}`;
  return `What is measured on ${files} needs the real text, in WIKISEARCH_CORPUS_DIR or from "wikisearch download". What is marked as generated needs none, and a real file would take its place.`;
}

export function headline({ shows, thesis }: Result): string {
  return `${shows}. Thesis: ${thesis}.`;
}

/** Where and how it was measured, and what the signs in its tables mean. */
export function smallPrint(result: Result): string {
  const { date, since, machine, versions, method, tables } = result;
  const cells = tables.flatMap((table) => layOut(table).rows.flat()).join('\n');
  const keys = {
    '–': 'A time is the median over fresh processes that took turns, with the least and the most in brackets. Where two ranges overlap, trust no difference.',
    '(once)': 'A time marked "once" is from a single round, so its noise is not known.',
    '±': 'Times are medians ± the median absolute deviation.',
    '(generated)':
      "A generated corpus is not Wikipedia, so its figures cannot confirm the thesis's.",
    published: "Published figures are the thesis's (Skafte 2018, Java 8 on a Core i5-6400).",
    'not tried': '"Not tried" follows a smaller corpus on which it ran out.',
    'left out': '"Left out" is a file after the --last-file of its version.',
  };
  return [
    `Measured ${since ? `from ${since} to` : 'on'} ${date}: ${machine.processor}, ${machine.cores} cores, ${machine.memoryGiB} GiB,`,
    `${machine.system}, Node ${versions.node}; ${method.scale} scale, seeds from ${method.seeds[0]}.`,
    ...(method.heapMiB ? [`Each process had a heap of ${method.heapMiB} MiB.`] : []),
    ...(method.maxLoad
      ? [`Tables double at the load ${method.maxLoad}, unless a column names another.`]
      : []),
    ...(method.scale === 'quick' ? [QUICK] : []),
    ...Object.entries(keys).flatMap(([sign, key]) => (cells.includes(sign) ? [key] : [])),
  ].join(' ');
}

/** A table as text, ready for any format. */
export function layOut({ rows }: Table): { header: string[]; rows: string[][] } {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return { header, rows: rows.map((row) => header.map((title) => textOf(row[title]))) };
}
