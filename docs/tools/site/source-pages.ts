/** The pages that show source code: one for each lesson's engine, and one for any other linked file. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../shared/system/paths.ts';
import { filesIn } from '../sources.ts';
import { LESSONS } from './pages.ts';
import { lessonOf, pageOf } from './places.ts';

export function sourcePages(linked: string[]): Record<string, string> {
  const listing = (file: string): string => `~~~~\n${readFileSync(join(ROOT, file), 'utf8')}~~~~\n`;
  return Object.fromEntries([
    ...LESSONS.map((lesson) => [
      `${lesson}/source.md`,
      `# ${lesson}\n\n` +
        filesIn(join(ROOT, lesson))
          .filter((name) => lessonOf(`${lesson}/${name}`))
          .map((name) => `## ${name}\n\n${listing(`${lesson}/${name}`)}`)
          .join('\n'),
    ]),
    ...linked
      .filter((file) => lessonOf(file) === undefined)
      .map((file) => [pageOf(file), `# ${file}\n\n${listing(file)}`]),
  ]);
}
