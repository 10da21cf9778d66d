/** Our files that a learner's code may import, by their paths. They are read when the site is built. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../../../shared/system/paths.ts';
import { filesIn } from '../../../sources.ts';

export declare const data: Record<string, string>;

/** The rest of `shared` is for files and terminals, which a browser does not have. */
const FOR_ENGINES = /^(shared\/(?!build|index)[\w-]+|index6\/(?!engine)[\w/-]+)\.ts$/;

export default {
  load(): Record<string, string> {
    const paths = ['shared', 'index6']
      .flatMap((folder) => filesIn(join(ROOT, folder)).map((name) => `${folder}/${name}`))
      .filter((path) => FOR_ENGINES.test(path));
    return Object.fromEntries(
      paths.map((path) => [`/${path}`, readFileSync(join(ROOT, path), 'utf8')]),
    );
  },
};
