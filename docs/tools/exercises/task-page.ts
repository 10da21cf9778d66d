/** TASK.md, which holds all that a student needs for an exercise. */
import { isAbsolute, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../../shared/system/paths.ts';
import { TASKS } from './tasks.ts';

export function stepsOf(version: number): string {
  return TASKS[version].steps.map((step) => `- ${step}`).join('\n');
}

/** A command that works from any folder. `npx` would find wikisearch only inside its project. */
export function commandLine(...words: string[]): string {
  return ['node', join(ROOT, '.dist', 'cli.js'), ...words].map(quoted).join(' ');
}

/** @param folder its real, absolute path */
export function taskPage(version: number, folder: string): string {
  const [before, after] = [String(version - 1), String(version)];
  const lesson = (n: string): string => linkTo(join(ROOT, `index${n}`, 'README.md'), folder);
  return `# From Index ${before} to Index ${after}

\`engine.ts\` is a working copy of [Index ${before}](${lesson(before)}). Turn it into Index ${after}. You may
rename its class and add files.

${stepsOf(version)}

## What you need

${TASKS[version].notes}

Imports from \`../shared/\` lead to wikisearch's own, wherever this folder lies. There is nothing to
install or compile. \`view()\` shows the checker your structure: it returns the live items, no copies.

[The lesson on Index ${after}](${lesson(after)}) explains the idea. It also shows our solution, so try first.

## Commands

Check your work, as often as you like. It also shows what you print with \`console.log\`.

\`\`\`sh
${commandLine('check', folder, '--index', after)}
\`\`\`

Search a book with your engine, race it against ours, and at the end compare the code:

\`\`\`sh
${commandLine('search', '--index', folder, '--corpus', 'moby-dick', 'ambergris')}
${commandLine('compare', '--index', folder, 'hash')}
${commandLine('diff', folder, after)}
\`\`\`

These work from any folder. Inside the project that has wikisearch, \`npx wikisearch\` is short for
their first two words.
`;
}

/** No shell looks inside single quotes. Windows knows only double ones, and no path there has one. */
function quoted(word: string): string {
  if (/^[\w./:-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

function linkTo(path: string, from: string): string {
  const way = relative(from, path);
  // On Windows, no relative path leads to another drive.
  const url = isAbsolute(way)
    ? pathToFileURL(path).href
    : way.split(sep).map(encodeURIComponent).join('/');
  return url.replaceAll('(', '%28').replaceAll(')', '%29');
}
