/** Files for tests: scratch copies, and the course's real files when they are at hand. */
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const corpusDir = process.env.WIKISEARCH_CORPUS_DIR;

export const hasRealFiles = Boolean(corpusDir);

const coursePath = (size: string) =>
  join(corpusDir ?? '', `WestburyLab.wikicorp.201004_${size}.txt`);

/** `wikisearch download` does not fetch this one, so a folder may well lack it. */
export const hasSmallestFile = hasRealFiles && existsSync(coursePath('100KB'));

export function realFile(size = '2MB') {
  const path = coursePath(size);
  if (!existsSync(path)) throw new Error(`WIKISEARCH_CORPUS_DIR is set, but ${path} is missing`);
  return path;
}

const samplesDir = process.env.WIKISEARCH_SAMPLES_DIR;

export const hasRealSamples = Boolean(samplesDir);

/** Real text that is no part of the project, such as `wikipedia/english.xml.bz2` or `cranfield`. */
export function realSample(name: string) {
  const path = join(samplesDir ?? '', name);
  if (!existsSync(path)) throw new Error(`WIKISEARCH_SAMPLES_DIR is set, but ${path} is missing`);
  return path;
}

/** A folder with these files, removed when the test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'wikisearch-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function scratchFile(content: string | Uint8Array, name = 'corpus.txt') {
  return join(scratchFolder({ [name]: content }), name);
}

/** These documents in the format of the corpus. */
export function corpusText(documents: string[]) {
  return documents.map((text) => `${text}\n---END.OF.DOCUMENT---\n`).join('\n');
}
