/** Lists a folder as people keep it: with links, odd names, and things that cannot be read. */
import { isUtf8 } from 'node:buffer';
import { lstatSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join, posix, sep } from 'node:path';
import type { Listing } from './corpus-file.ts';
import { reasonToSkip } from './faults.ts';

const DOT = 0x2e;

/** Something below the root. Its name is for people, and its raw path for the system. */
interface Entry {
  name: string;
  rawPath: Buffer;
  isLink?: boolean;
}

/** A folder's files by name, with those of its subfolders but no hidden ones. */
export async function listFolder(root: string, encoding?: string): Promise<Listing> {
  const listing: Listing = { files: [], skipped: [], links: [] };
  const top: Entry = { name: '', rawPath: Buffer.from(root) };
  const realRoot = await realFolder(top);
  const visited = new Set<string>();
  const linked: Entry[] = [];

  function skip({ name }: Entry, reason: string): void {
    listing.skipped.push({ path: join(root, name), reason });
  }

  async function orSkip(entry: Entry, work: (entry: Entry) => Promise<void>): Promise<void> {
    try {
      await work(entry);
    } catch (error) {
      const reason = reasonToSkip(error);
      if (reason === undefined) throw error;
      skip(entry, reason);
    }
  }

  /** No folder is entered twice, so links cannot lead us in a circle. */
  async function enter(folder: Entry): Promise<void> {
    const real = await realFolder(folder);
    if (visited.has(real)) return;
    if (folder.isLink && realRoot.startsWith(real)) return skip(folder, 'a link to a parent');
    visited.add(real);
    if (folder.isLink) listing.links.push(folder.rawPath);
    for (const raw of (await readdir(folder.rawPath, 'buffer')).sort(Buffer.compare)) {
      if (raw[0] === DOT) continue;
      const name = posix.join(folder.name, decodeName(raw, encoding));
      const rawPath = Buffer.concat([folder.rawPath, Buffer.from(sep), raw]);
      await orSkip({ name, rawPath }, add);
    }
  }

  async function add(entry: Entry): Promise<void> {
    let found = lstatSync(entry.rawPath); // several times quicker than to wait for it
    if (found.isSymbolicLink()) {
      found = await stat(entry.rawPath);
      if (found.isDirectory()) return void linked.push({ ...entry, isLink: true });
      listing.links.push(entry.rawPath);
    }
    if (found.isDirectory()) return enter(entry);
    if (!found.isFile()) return skip(entry, 'not a regular file');
    listing.files.push({ ...entry, path: join(root, entry.name), size: found.size });
  }

  // Linked folders come last, so that one that is also there under its own name keeps that name.
  await enter(top);
  for (const folder of linked) await orSkip(folder, enter);
  listing.files.sort(({ name: a = '' }, { name: b = '' }) => Number(a > b) - Number(a < b));
  return listing;
}

/** Its one true path, with a separator at the end. Latin-1 keeps every byte as it is. */
async function realFolder({ rawPath }: Entry): Promise<string> {
  return join(await realpath(rawPath, 'latin1'), sep);
}

/** A name that is not UTF-8 is most likely in the code page of the texts, or else in Windows's. */
function decodeName(raw: Buffer, encoding = 'utf-8'): string {
  if (isUtf8(raw)) return raw.toString();
  const decoder = new TextDecoder(encoding);
  const codePage = decoder.encoding.startsWith('utf-') ? new TextDecoder('windows-1252') : decoder;
  return codePage.decode(raw, { stream: true }) + codePage.decode();
}
