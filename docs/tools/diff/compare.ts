/** Two versions, compared file by file. Every form of the command's output starts here. */
import { folderVersion } from '../../../shared/learner/folder.ts';
import { sourcesOf, type Origin } from '../sources.ts';
import { nameOf } from '../stages.ts';
import { compareFiles, type FileDiff } from './rows.ts';

export interface Side {
  /** "Index 4". */
  name: string;
  /** "index4". */
  folder: string;
}

export interface VersionDiff {
  from: Side;
  to: Side;
  files: FileDiff[];
}

export function compareVersions(from: Origin, to: Origin): VersionDiff {
  const files = compareFiles(sourcesOf(from), sourcesOf(to));
  return { from: sideOf(from), to: sideOf(to), files };
}

function sideOf(origin: Origin): Side {
  if (typeof origin !== 'object')
    return { name: nameOf(origin), folder: typeof origin === 'number' ? `index${origin}` : origin };
  const { name } = folderVersion(origin.folder);
  return { name, folder: name };
}
