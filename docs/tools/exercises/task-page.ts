/** TASK.md, which holds all that a student needs for an exercise. */
import { readFileSync } from 'node:fs';
import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../../shared/system/paths.ts';
import { folderOf, nameOf, type Exercise } from '../stages.ts';

const COSTS_STAY =
  'Adding and searching must stay as cheap as in Index 6, and so must your earlier steps.';

/** What an exercise asks for, in Markdown: a list of what to do, and then what that needs. */
export function taskText(exercise: Exercise): string {
  const view =
    typeof exercise === 'number'
      ? '`view()` shows the checker your structure: it returns the live items, no copies.'
      : 'The checker counts your work, and asks for no shape. It may not see a constant factor, what is done once after the adds for all the words, or the items that `shift`, `unshift` and `splice` move. If `view()` no longer fits yours, delete it, and `implements Engine` too.';
  const costs = typeof exercise === 'number' ? '' : ` ${COSTS_STAY}`;
  return `${readFileSync(join(ROOT, folderOf(exercise), 'exercise.md'), 'utf8')}
The \`words\` of \`add\` can be read only once, and no word is empty. Each answer is a new array, which the caller may change, and no call changes its arguments. A list or a
document can have 140,000 items, which is too many for \`f(...list)\` and for 16 bits.${costs}

Imports from \`../shared/\` lead to wikisearch's own, wherever the folder lies. There is nothing to
install or compile. ${view}`;
}

/** A command that works from any folder. `npx` would find wikisearch only inside its project. */
export function commandLine(...words: string[]): string {
  return ['node', join(ROOT, '.dist', 'cli.js'), ...words].map(quoted).join(' ');
}

/**
 * @param folder its real, absolute path
 * @param starter what it is a copy of
 */
export function taskPage(exercise: Exercise, folder: string, starter: string): string {
  const name = nameOf(exercise);
  const lesson = linkTo(join(ROOT, folderOf(exercise), 'README.md'), folder);
  // Beside a folder that is named after a step, the name means that folder.
  const ours = basename(folder) === exercise ? join(ROOT, folderOf(exercise)) : `${exercise}`;
  return `# Build ${name}

\`engine.ts\` is a copy of \`${starter}\`. Turn it into ${name}. You may rename its class and add files.

${taskText(exercise)}

[The lesson](${lesson}) explains the idea. It also shows our solution, so try first.

## Commands

Check your work. With \`--watch\` after it, this runs again whenever you save. It also shows what you
print with \`console.log\`.

\`\`\`sh
${commandLine('check', folder)}
\`\`\`

Search a book with your engine, race it against ours, and at the end compare the code:

\`\`\`sh
${commandLine('search', '--index', folder, '--corpus', 'moby-dick', 'ambergris')}
${commandLine('compare', '--index', folder, 'hash')}
${commandLine('diff', folder, ours)}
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
