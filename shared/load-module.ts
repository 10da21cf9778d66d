/** Loads a student's TypeScript or JavaScript, and turns what goes wrong into a plain message. */
import { access } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { explain, InputError } from './errors.ts';

type Exports = Record<string, unknown>;

export async function loadModule(path: string): Promise<Exports> {
  await access(path).catch((error) => {
    throw explain(error, `read ${path}`);
  });
  const { tsImport } = await import('tsx/esm/api');
  const loaded = await tsImport(pathToFileURL(resolve(path)).href, import.meta.url).catch(
    (error) => {
      throw new InputError(`cannot load ${path}: ${messageOf(error)}`);
    },
  );
  // Outside a package of type "module", the file counts as CommonJS, and its exports come wrapped.
  return typeof loaded.default === 'object' ? { ...loaded, ...loaded.default } : loaded;
}

/** What was thrown, on one line. The compiler's list of errors is cut to its first. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .replace(/^Transform failed.*\n/, '')
    .split('\n')[0]
    .replace(' ERROR:', '');
}
