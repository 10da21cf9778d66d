/** Decides which corpora a run measures: the course's files, their stand-ins, or the user's own. */
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../shared/errors.ts';
import { isGenerated } from './stand-ins/mark.ts';
import { cachedStandIn } from './stand-ins/stand-in.ts';
import { COURSE_NAMES } from './course-files.ts';
import { documentsOf, refusePipe, type Source } from './source.ts';

export interface Corpus {
  /** Its name in tables. That of a generated corpus says so. */
  label: string;
  source: Source;
  generated: boolean;
  /** The file of the thesis that it is, or stands in for. */
  file?: number;
}

export interface CorpusChoice {
  corpus?: string[];
  corpusDir?: string;
  encoding?: string;
  seed: number;
}

export async function chooseCorpora(choice: CorpusChoice, files: number[]): Promise<Corpus[]> {
  const { corpus, corpusDir, encoding, seed } = choice;
  const corpora: Corpus[] = [];
  if (corpus !== undefined) {
    for (const path of corpus) {
      const file = COURSE_NAMES.indexOf(basename(path).replace(/\.gz$/, '')) + 1;
      corpora.push(await describe({ path, encoding }, file || undefined));
    }
    return corpora;
  }
  if (corpusDir && !existsSync(corpusDir))
    throw new InputError(`there is no corpus folder ${corpusDir}`);
  for (const file of files) {
    const names = [COURSE_NAMES[file - 1], `${COURSE_NAMES[file - 1]}.gz`];
    const real = corpusDir
      ? names.map((name) => join(corpusDir, name)).find(existsSync)
      : undefined;
    const source = real ? { path: real, encoding } : { path: await cachedStandIn(file, seed) };
    corpora.push(await describe(source, file));
  }
  return corpora;
}

async function describe(source: Source, file: number | undefined): Promise<Corpus> {
  await refusePipe(source.path);
  const generated = await isGenerated(source.path, source.encoding);
  const name = file ? `file ${file}` : basename(source.path);
  return { label: generated ? `${name} (generated)` : name, source, generated, file };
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
      label: `${documents} docs of ${label}`,
      source: { ...source, documents },
      generated,
    }));
}
