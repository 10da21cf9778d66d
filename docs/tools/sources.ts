/** The source files of the six versions and of a learner's folder, as the diffs and the exercises see them. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../shared/system/paths.ts';

/** Tests and lessons are no part of a version, nor is what builds on Index 6. */
const LEFT_OUT = /\.test\.ts$|^tuned\//;

/** The text of each file by its name, with the engine first and subfolders last. */
export function sourcesOf(version: number | string): Map<string, string> {
  const folder = typeof version === 'number' ? join(ROOT, `index${version}`) : version;
  const rank = (name: string): number => (name === 'engine.ts' ? 0 : name.split('/').length);
  const names = filesIn(folder)
    .filter((name) => name.endsWith('.ts') && !LEFT_OUT.test(name))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
  // An editor on Windows may have changed the end of every line, which is no change to show.
  const textOf = (name: string): string =>
    readFileSync(join(folder, name), 'utf8').replace(/^\ufeff|\r(?=\n)/g, '');
  return new Map(names.map((name) => [name, textOf(name)]));
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (name.startsWith('.') || name === 'node_modules') return [];
    if (entry.isDirectory()) return filesIn(join(folder, name)).map((file) => `${name}/${file}`);
    return statSync(join(folder, name), { throwIfNoEntry: false })?.isFile() ? [name] : [];
  });
}
