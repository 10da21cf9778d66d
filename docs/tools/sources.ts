/** The source files of our engines and of a learner's folder, as the diffs and the exercises see them. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isFolderNamedLikeStep, requireFolder } from '../../shared/learner/folder.ts';
import { isStep, STEPS } from '../../shared/learner/steps.ts';
import { ROOT } from '../../shared/system/paths.ts';
import { folderOf, type Stage } from './stages.ts';

/** One of our engines, or a learner's. */
export type Origin = Stage | { folder: string };

/** What a user means by a version's number, a step's name or a path. `taker` is for the message. */
export function originOf(text: string, taker: string): Origin {
  if (/^0*[1-6]$/.test(text)) return Number(text) as Stage;
  if (isStep(text) && !isFolderNamedLikeStep(text)) return text;
  requireFolder(text, `${taker} takes a version from 1 to 6, a step such as trie,`);
  return STEPS.find((step) => resolve(text) === join(ROOT, folderOf(step))) ?? { folder: text };
}

/** The text of each file by its name, with the engine first and subfolders last. */
export function sourcesOf(origin: Origin): Map<string, string> {
  const folder = typeof origin === 'object' ? origin.folder : join(ROOT, folderOf(origin));
  const sources = isStep(origin) ? madeWhole(textsIn(folder)) : textsIn(folder);
  return new Map(sources.sort(([a], [b]) => inReadingOrder(a, b)));
}

export function inReadingOrder(a: string, b: string): number {
  const rank = (name: string): number => (name === 'engine.ts' ? 0 : name.split('/').length);
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}

/** All the files of a folder, by their paths within it. What builds on Index 6 is no part of it. */
export function filesIn(folder: string, within = ''): string[] {
  return readdirSync(join(folder, within), { withFileTypes: true }).flatMap((entry) => {
    const name = within + entry.name;
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (/^(tuned|steps)$/.test(name) && isIndex6(folder)) return [];
    if (entry.isDirectory()) return filesIn(folder, `${name}/`);
    return statSync(join(folder, name), { throwIfNoEntry: false })?.isFile() ? [name] : [];
  });
}

/** Ours, or a copy of it. */
function isIndex6(folder: string): boolean {
  return statSync(join(folder, 'tuned', 'packed'), { throwIfNoEntry: false }) !== undefined;
}

type Source = [name: string, text: string];

function textsIn(folder: string): Source[] {
  const names = filesIn(folder).filter((name) => /(?<!\.test)\.ts$/.test(name));
  // An editor on Windows may have changed the end of every line, which is no change to show.
  const textOf = (name: string): string =>
    readFileSync(join(folder, name), 'utf8').replace(/^\ufeff|\r(?=\n)/g, '');
  return names.map((name) => [name, textOf(name)]);
}

/** A step imports the files of Index 6 that it leaves alone. As a folder of its own, it has them. */
function madeWhole(own: Source[]): Source[] {
  const hasTable = own.some(([, text]) => text.includes("'../../hash.ts'"));
  const inherited = [...sourcesOf(6)].filter(
    ([name]) => name === 'doubling-array.ts' || (hasTable && name !== 'engine.ts'),
  );
  const moved = (text: string): string =>
    text.replaceAll("'../../../shared/", "'../shared/").replaceAll("'../../", "'./");
  return [...own.map(([name, text]): Source => [name, moved(text)]), ...inherited];
}
