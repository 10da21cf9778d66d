/** Finds the sources that have been edited since they were compiled. Every command asks, so it is quick. */
import {
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';

/** Some file systems round their times by this much. */
const MARGIN_MILLISECONDS = 2000;

/** Their paths from `root`, in one top-level folder. */
export function editedSources(root: string, folder: string): string[] {
  // Its time is the last at which all was well, so a file that is older need not be read.
  const stamp = `${root}/.dist/${folder}/.unedited`;
  const since = statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const now = new Date(Date.now() - MARGIN_MILLISECONDS);

  // Unlike mtime, ctime also moves when an older copy is put in a file's place.
  const touched = sourcesIn(root, folder).filter((p) => statSync(`${root}/${p}`).ctimeMs >= since);
  const edited = touched.filter((path) => isCompiled(root, path) && differs(root, path));
  if (touched.length === 0 || edited.length > 0) return edited;
  try {
    writeFileSync(stamp, '');
    utimesSync(stamp, now, now);
  } catch {
    // In a folder that is read-only, the files are read every time.
  }
  return [];
}

/** The sources that were never compiled. They matter once an old one is edited to import them. */
export function newSources(root: string, folder: string): string[] {
  return sourcesIn(root, folder).filter((p) => !p.includes('/testing/') && !isCompiled(root, p));
}

export function compiledPath(root: string, source: string): string {
  return `${root}/.dist/${source.replace(/ts$/, 'js')}`;
}

export function textOf(root: string, source: string): string {
  return readFileSync(`${root}/${source}`, 'utf8').replace(/^\ufeff/, '');
}

function sourcesIn(root: string, folder: string): string[] {
  return readdirSync(`${root}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return sourcesIn(root, path);
    return entry.isFile() && /(?<!\.test|\.d)\.ts$/.test(path) ? [path] : [];
  });
}

function isCompiled(root: string, source: string): boolean {
  return existsSync(`${compiledPath(root, source)}.map`);
}

/** The source map holds the text that was compiled. */
function differs(root: string, source: string): boolean {
  const map = JSON.parse(readFileSync(`${compiledPath(root, source)}.map`, 'utf8'));
  return map.sourcesContent[0] !== textOf(root, source);
}
