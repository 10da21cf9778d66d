/** Digests of what a measurement depends on: its code, its corpus and its machine. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, hostname, totalmem } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { documentsOf, type Source } from '../source.ts';

/** Of the engines that these can load, a cell uses only those that it names. */
const LOADERS = ['versions.js', 'folder.js'];

/** The compiler writes either kind of quote. */
const REFERENCE = /\b(from |import |import\(|new URL\()['"]([^'"]+)['"]/g;

export const MACHINE = {
  processor: cpus()[0]?.model.trim() ?? 'unknown processor',
  cores: cpus().length,
  memoryGiB: Math.round(totalmem() / 2 ** 30),
  system: `${process.platform} ${process.arch}`,
};

export function digestOf(value: unknown): string {
  return createHash('sha1').update(JSON.stringify(value)).digest('hex');
}

export function machineDigest(): string {
  return digestOf([MACHINE, hostname(), process.version, process.env.NODE_OPTIONS]);
}

/** The compiled modules, all that they import in turn, and the manifest of each package among that. */
export function codeDigest(modules: string[]): string {
  const files = new Set(modules);
  const texts: string[] = [];
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    texts.push(text);
    for (const [, how, name] of text.matchAll(REFERENCE)) {
      if (how === 'import(' && LOADERS.includes(basename(file))) continue;
      const found = name.startsWith('.') ? join(dirname(file), name) : manifestOf(name, file);
      if (found && /\.js(on)?$/.test(found) && existsSync(found)) files.add(found);
    }
  }
  return digestOf(texts);
}

function manifestOf(name: string, importer: string): string | undefined {
  const folders = createRequire(importer).resolve.paths(name) ?? [];
  const packageName = name.split('/', name.startsWith('@') ? 2 : 1);
  return folders.map((folder) => join(folder, ...packageName, 'package.json')).find(existsSync);
}

/** The size counts too, since the same text takes longer to read if it is compressed. */
export async function corpusDigest(source: Source): Promise<string> {
  const hash = createHash('sha1');
  for await (const { title, bytes } of documentsOf(source)) hash.update(`${title}\n`).update(bytes);
  return `${hash.digest('hex')} ${statSync(source.path, { throwIfNoEntry: false })?.size}`;
}
