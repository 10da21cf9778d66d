/** Writes the starter of an exercise. */
import { lstat, mkdir, realpath, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { explain, InputError } from '../../../shared/system/errors.ts';
import { ROOT } from '../../../shared/system/paths.ts';
import { printable } from '../../../shared/terminal/text.ts';
import { sourcesOf } from '../sources.ts';
import { checkFolder, checkNames } from './check.ts';
import { failuresIn } from './report.ts';
import { commandLine, stepsOf, taskPage } from './task-page.ts';

export async function handOut(version: number, folder: string): Promise<void> {
  let place: string;
  try {
    await mkdir(folder, { recursive: true });
    place = await realpath(folder);
    const files = sourcesOf(version - 1);
    files.set('TASK.md', taskPage(version, place));
    files.set('tsconfig.json', editorSettings(place));
    await writeNewFiles(folder, files);
  } catch (error) {
    throw explain(error, `write to ${folder}`);
  }

  const assignment = { index: version };
  const { checks } = await checkFolder(folder, assignment, await checkNames(assignment));
  const failing = failuresIn(checks).map(({ name }) => name);
  console.log(
    `${printable(folder)} holds a working copy of Index ${version - 1}. Turn it into Index ${version}:\n`,
  );
  console.log(`${stepsOf(version)}\n\n${printable(join(folder, 'TASK.md'))} has the details.`);
  console.log(`These checks fail at first: ${failing.join(', ')}.`);
  console.log(`Run them with: ${printable(commandLine('check', place, '--index', `${version}`))}`);
}

async function writeNewFiles(folder: string, files: Map<string, string>): Promise<void> {
  for (const name of files.keys()) {
    const path = join(folder, name);
    if (await lstat(path).catch(() => undefined))
      throw new InputError(`${path} is there already, and would be lost; choose another folder`);
  }
  for (const [name, text] of files) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text, { flag: 'wx' });
  }
}

/** `rootDirs` lets an editor follow `../shared/` to the project's own. */
function editorSettings(folder: string): string {
  // Where a dependency lies is the package manager's choice.
  const nodeTypes = createRequire(import.meta.url).resolve('@types/node/package.json');
  const compilerOptions = {
    target: 'ES2023',
    module: 'preserve',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    rootDirs: ['..', relative(folder, ROOT)],
    types: ['node'],
    typeRoots: [relative(folder, join(nodeTypes, '..', '..'))],
  };
  return `${JSON.stringify({ compilerOptions }, null, 2)}\n`;
}
