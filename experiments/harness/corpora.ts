/** Decides which corpora a run measures: the course's files, their stand-ins, or the user's own. */
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ReadOptions } from '../../shared/corpus/reader.ts';
import { InputError } from '../../shared/system/errors.ts';
import { counted } from '../../shared/terminal/text.ts';
import { cacheFolder } from './stand-ins/cache.ts';
import { isGenerated } from './stand-ins/notice.ts';
import { standInPath, writeStandIn } from './stand-ins/stand-in.ts';
import { COURSE_FILES, COURSE_NAMES, PUBLIC_COPY } from './course-files.ts';
import { documentsOf, refusePipe, tryOut, type Source } from './source.ts';

export interface Corpus {
  /** Its name in tables. That of a generated corpus says so. */
  label: string;
  source: Source;
  generated: boolean;
  /** The file of the thesis that it is, or stands in for. */
  file?: number;
  /** About how much text it has, for estimates. */
  bytes?: number;
}

export interface CorpusChoice extends ReadOptions {
  corpus?: string[];
  corpusDir?: string;
  seed: number;
}

/** A file of the course may be kept as it was published, compressed. */
const ENDINGS = ['', '.gz', '.bz2'];

/** It generates nothing: a stand-in that is not in the cache waits for `generateAbsent`. */
export async function chooseCorpora(choice: CorpusChoice, files: number[]): Promise<Corpus[]> {
  const { corpus, corpusDir, encoding, format, column, seed } = choice;
  const corpora: Corpus[] = [];
  if (corpus !== undefined) {
    for (const path of corpus) {
      const bytes = await tryOut(path, choice);
      const file = courseFileAt(path);
      const hasNamesake = corpus.some((other) => other !== path && nameOf(other) === nameOf(path));
      const name = hasNamesake ? path : nameOf(path);
      corpora.push({ ...(await describe({ path, encoding, format, column }, name)), file, bytes });
    }
    return corpora;
  }
  if (corpusDir && !existsSync(corpusDir))
    throw new InputError(`there is no corpus folder ${corpusDir}`);
  for (const file of files) {
    const real = findCourseFile(file, corpusDir);
    if (real) await refusePipe(real);
    const path = standInPath(file, seed);
    const found = real
      ? await describe({ path: real, encoding, format, column }, `file ${file}`)
      : { label: `file ${file} (generated)`, source: { path }, generated: true };
    corpora.push({ ...found, file, bytes: COURSE_FILES.megabytes[file - 1] * 2 ** 20 });
  }
  return corpora;
}

export function isAbsent({ generated, source }: Corpus): boolean {
  return generated && !existsSync(source.path);
}

export async function generateAbsent(corpora: Corpus[], seed: number): Promise<void> {
  for (const { source, file } of corpora.filter(isAbsent))
    if (file) await writeStandIn(source.path, file, seed);
}

/** What to tell a user whose corpora hold stand-ins for files that could be had. */
export function downloadAdvice(corpora: Corpus[]): string | undefined {
  const last = PUBLIC_COPY.blobIds.length;
  const couldBeReal = ({ generated, file }: Corpus): boolean =>
    generated && file !== undefined && file <= last;
  if (!corpora.some(couldBeReal)) return undefined;
  return `Generated text stands in for missing files. "wikisearch download --files 1-${last}" fetches the real ones.`;
}

/** Looks in the user's folder, and then where `wikisearch download` puts a file by default. */
function findCourseFile(file: number, corpusDir?: string): string | undefined {
  return (corpusDir ? [corpusDir, cacheFolder()] : [cacheFolder()])
    .flatMap((folder) => ENDINGS.map((ending) => join(folder, COURSE_NAMES[file - 1] + ending)))
    .find(existsSync);
}

function courseFileAt(path: string): number | undefined {
  const matches = (name: string): boolean => ENDINGS.some((end) => name + end === basename(path));
  return COURSE_NAMES.findIndex(matches) + 1 || undefined;
}

function nameOf(path: string): string {
  const file = courseFileAt(path);
  return file ? `file ${file}` : basename(path);
}

async function describe(source: Source, name: string): Promise<Corpus> {
  const generated = await isGenerated(source.path, source);
  return { label: generated ? `${name} (generated)` : name, source, generated };
}

/**
 * The first whole documents of a corpus that reach an eighth, a quarter and a half of it, or of
 * 2 MiB if it is larger. Index 3 needs such small sizes to show a slope in reasonable time.
 */
export async function prefixesOf({ label, source, generated }: Corpus): Promise<Corpus[]> {
  const ends: number[] = [];
  let bytes = 0;
  for await (const document of documentsOf(source)) {
    ends.push((bytes += document.bytes.length));
    if (bytes >= 2 ** 21) break;
  }
  const lengths = [8, 4, 2].map((part) => ends.findIndex((end) => end >= bytes / part) + 1);
  return [...new Set(lengths)]
    .filter((documents) => documents < ends.length)
    .map((documents) => ({
      label: `${counted(documents, 'doc')} of ${label}`,
      source: { ...source, documents },
      generated,
      bytes: ends[documents - 1],
    }));
}
