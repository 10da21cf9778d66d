/** The output folder of a run. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { toCsv } from './csv.ts';
import { toHtml } from './html.ts';
import { toMarkdown } from './markdown.ts';
import { drawFigure } from './plot.ts';
import type { Result } from './result.ts';

export async function saveResult(folder: string, result: Result): Promise<void> {
  const files = [
    [`${result.name}.json`, `${JSON.stringify(result, null, 1)}\n`],
    [`${result.name}.csv`, toCsv(result)],
    [`${result.name}.md`, toMarkdown(result)],
    ...result.figures.map((figure) => [`${figure.name}.svg`, drawFigure(figure)]),
  ];
  for (const [name, content] of files) await writeAtomically(join(folder, name), content);
}

/** Writes `report.html` from those of the named results that the folder holds, from any run. */
export async function saveReport(folder: string, names: string[]): Promise<string> {
  const results = await Promise.all(
    names.map((name) => loadResult(folder, name).catch(() => undefined)),
  );
  const path = join(folder, 'report.html');
  await writeAtomically(
    path,
    toHtml(results.filter((result) => result?.tables !== undefined) as Result[]),
  );
  return path;
}

export async function loadResult(folder: string, name: string): Promise<Result> {
  return JSON.parse(await readFile(join(folder, `${name}.json`), 'utf8'));
}
