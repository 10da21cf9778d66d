/** Writes the starter of an exercise. */
import { lstat, mkdir, realpath, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { explain, InputError } from '../../../shared/errors.ts';
import { ROOT } from '../../../shared/paths.ts';
import { printable } from '../../../shared/terminal/text.ts';
import { sourcesOf } from '../sources.ts';
import { checkFolder } from './check.ts';
import { TASKS } from './tasks.ts';

export async function handOut(version: number, folder: string): Promise<void> {
  const task = TASKS[version].map((line) => `- ${line}`).join('\n');
  try {
    await mkdir(folder, { recursive: true });
    const files = sourcesOf(version - 1);
    files.set('TASK.md', taskPage(version, task));
    files.set('tsconfig.json', editorSettings(await realpath(folder)));
    await writeNewFiles(folder, files);
  } catch (error) {
    throw explain(error, `write to ${folder}`);
  }

  const { checks } = await checkFolder(folder, version);
  const failing = checks.filter(({ passed }) => !passed).map(({ name }) => name);
  console.log(
    `${printable(folder)} holds a working copy of Index ${version - 1}. Turn it into Index ${version}:\n`,
  );
  console.log(`${task}\n\nThese checks fail at first: ${failing.join(', ')}.`);
  console.log(`Run them with: wikisearch check ${printable(folder)} --index ${version}`);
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

function taskPage(version: number, task: string): string {
  return `# From Index ${version - 1} to Index ${version}

This is a working copy of Index ${version - 1}. You may rename its class and add files.

${task}

Check your work with \`wikisearch check FOLDER --index ${version}\`. It shows what you print with
\`console.log\`. Imports from \`../shared/\` lead to wikisearch's own, wherever this folder lies.
`;
}

/** `rootDirs` lets an editor follow `../shared/` to the project's own. */
function editorSettings(folder: string): string {
  const compilerOptions = {
    target: 'ES2023',
    module: 'preserve',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    rootDirs: ['..', relative(folder, ROOT)],
    types: ['node'],
    typeRoots: [
      relative(folder, join(ROOT, 'node_modules', '@types')),
      relative(folder, join(ROOT, '..', '@types')),
    ],
  };
  return `${JSON.stringify({ compilerOptions }, null, 2)}\n`;
}
