/** `wikisearch search einstein dump.xml`, typed as for grep, looks for a path in the sample. */
import { existsSync } from 'node:fs';

/** What to tell a user who named no corpus, if one of the queries is the path of a file or folder. */
export function strayPathHint(queries: string[]): string | undefined {
  const path = queries.find((query) => existsSync(query));
  if (path === undefined) return undefined;
  const flag = path.endsWith('.wsi') ? '--load' : '--corpus';
  return `${path} was taken as a query; to search in it, put ${flag} before it`;
}
