/** The source files of the six versions, as the diffs and the exercises see them. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../shared/paths.ts';

/** Tests and lessons are no part of a version, nor is what builds on Index 6. */
const LEFT_OUT = /\.test\.ts$|^(packed|queries|disk|ranking)\//;

/** The text of each file by its name, with the engine first and subfolders last. */
export function sourcesOf(version: number): Map<string, string> {
  const folder = join(ROOT, `index${version}`);
  const rank = (name: string): number => (name === 'engine.ts' ? 0 : name.split('/').length);
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.ts') && !LEFT_OUT.test(name))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}
