/** The site's pages, in reading order. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { STEPS } from '../../../shared/learner/steps.ts';
import { ROOT } from '../../../shared/system/paths.ts';

const pagesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => `${folder}/${name}`);

const LESSONS = [
  'index1',
  'index2',
  'index3',
  'index4',
  'index5',
  'index6',
  ...STEPS.map((step) => `index6/steps/${step}`),
  'index6/tuned/packed',
  'index6/tuned/disk',
  'index6/tuned/queries',
  'index6/tuned/ranking',
];

/** Each page by its path from the root, under the heading that it has in the menu. */
export const PAGES: Record<string, string[]> = {
  Lessons: LESSONS.map((folder) => `${folder}/README.md`),
  Manual: pagesIn('docs'),
  'Hashing lab': pagesIn('docs/lab'),
  Results: pagesIn('docs/results'),
};
