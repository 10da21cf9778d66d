/** Where the project's own files are, whether it runs from source, built or installed. */
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The folder that holds `package.json`. */
export const ROOT = dirname(createRequire(import.meta.url).resolve('wikisearch/package.json'));

/** The path of the sample corpus: short articles on the course's own subjects. */
export const SAMPLE: string = join(ROOT, 'shared', 'sample.txt');
