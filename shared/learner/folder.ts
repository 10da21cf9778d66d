/** A learner's folder as a version. It is compiled from its source by every process that uses it. */
import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { explain, InputError } from '../system/errors.ts';
import type { EngineClass, Version } from '../terminal/version.ts';
import { isStep } from './steps.ts';

/** What `--index` takes, for a message. */
export const INDEX_NAMES = '1 to 6, packed, a step such as trie,';

/** A learner is likely to name a folder after a step, and then means the folder. */
export function isFolderNamedLikeStep(name: string): boolean {
  return isStep(name) && existsSync(`${name}/`);
}

export function folderVersion(folder: string): Version {
  return {
    name: basename(resolve(folder)),
    structure: 'your own',
    // It is handed them all, as there is no telling which it reads.
    settings: ['maxLoad', 'hash', 'seed'],
    load: () => loadEngine(folder),
  };
}

/** @param otherwise what else could have been named, such as "--index takes 1 to 6" */
export function requireFolder(folder: string, otherwise?: string): void {
  const problem = problemWith(folder);
  if (problem === undefined) return;
  throw new InputError(otherwise ? `${otherwise} or a folder, and ${problem}` : problem);
}

function problemWith(folder: string): string | undefined {
  try {
    const found = statSync(folder, { throwIfNoEntry: false });
    if (found === undefined) return `there is no folder ${folder}`;
    if (!found.isDirectory()) return `${folder} is a file; name the folder that holds engine.ts`;
    const engine = statSync(join(folder, 'engine.ts'), { throwIfNoEntry: false });
    return engine?.isFile() ? undefined : `${folder} has no engine.ts`;
  } catch (error) {
    throw explain(error, `read ${folder}`);
  }
}

async function loadEngine(folder: string): Promise<EngineClass> {
  const { loadModule } = await import('./load-module.ts');
  const { engineClassOf } = await import('./engine-class.ts');
  const loaded = await loadModule(join(folder, 'engine.ts'));
  try {
    return engineClassOf(loaded);
  } catch (error) {
    throw new InputError(`cannot load ${folder}: ${(error as Error).message}`);
  }
}
