/** Stands in for what the engines import of Node's, so that they run in a browser. */
import { join } from 'node:path';
import type { Plugin } from 'vitepress';
import { ROOT } from '../../../shared/system/paths.ts';

const EMPTY = '\0empty';
const ZLIB = join(ROOT, 'docs', 'tools', 'site', 'search', 'zlib.ts');

export const NO_NODE: Plugin = {
  name: 'no node',
  enforce: 'pre',
  resolveId(id, importer, { ssr }) {
    if (ssr) return undefined;
    if (id === 'node:buffer') return this.resolve('buffer/', importer);
    if (id === 'node:zlib') return this.resolve(ZLIB);
    // It only serves to explain errors of files.
    return id === 'node:util' && importer?.endsWith('/system/errors.ts') ? EMPTY : undefined;
  },
  load: (id) =>
    id === EMPTY ? { code: 'export default {}', syntheticNamedExports: true } : undefined,
};
