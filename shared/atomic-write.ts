/** Writes a file so that a kill or a full disk leaves the old one whole. */
import { rmSync } from 'node:fs';
import {
  access,
  constants,
  mkdir,
  open,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { explain, InputError } from './errors.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Streams the content to a hidden file beside `path`, flushes it, and renames it into place. */
export async function writeAtomically(
  path: string,
  content: string | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  const { target, mode } = await prepareToWrite(path);
  const partial = join(dirname(target), `.${basename(target)}.${process.pid}.partial`);

  function abandon(signal: NodeJS.Signals): void {
    rmSync(partial, { force: true });
    process.kill(process.pid, signal); // with this listener gone, the signal ends the process
  }
  for (const signal of SIGNALS) process.once(signal, abandon);

  try {
    const file = await open(partial, 'w', mode);
    try {
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(partial, target);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {}); // the first error is the one to report
    throw explain(error, `write ${path}`);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

/** Makes the folder, follows a link, and refuses a place that cannot be written to. */
export async function prepareToWrite(path: string): Promise<{ target: string; mode?: number }> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  if (existing && !existing.isFile())
    throw new InputError(`cannot write ${path}: it is not a regular file`);
  try {
    await mkdir(dirname(target), { recursive: true });
    await access(dirname(target), constants.W_OK);
  } catch (error) {
    throw explain(error, `write ${path}`);
  }
  return { target, mode: existing?.mode };
}
