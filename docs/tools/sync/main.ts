/** `npm run docs:sync` brings the pages and diagrams up to date. With `--check` it only reports. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../shared/system/paths.ts';
import { PAGES } from '../site/pages.ts';
import { diagrams } from './diagrams.ts';
import { deadLinks } from './links.ts';
import { pulled } from './pull.ts';

const onlyCheck = process.argv.includes('--check');
const problems: string[] = [];

function update(file: string, content: string): void {
  const path = join(ROOT, file);
  if (existsSync(path) && readFileSync(path, 'utf8') === content) return;
  if (onlyCheck) problems.push(`${file} is stale: run npm run docs:sync`);
  else writeFileSync(path, content);
}

for (const [file, svg] of await diagrams()) update(file, svg);
for (const page of PAGES) {
  try {
    update(page, await pulled(readFileSync(join(ROOT, page), 'utf8')));
  } catch (error) {
    problems.push(`${page}: ${(error as Error).message}`);
  }
  problems.push(...deadLinks(join(ROOT, page)).map((link) => `${page}: dead link to ${link}`));
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
