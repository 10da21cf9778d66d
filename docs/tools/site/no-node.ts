/** Stands in for what the engines import of Node's, so that they run in a browser. */
import type { Plugin } from 'vitepress';

const EMPTY = '\0empty';

export const NO_NODE: Plugin = {
  name: 'no node',
  enforce: 'pre',
  resolveId(id, importer, { ssr }) {
    if (ssr) return undefined;
    if (id === 'node:buffer') return this.resolve('buffer/', importer);
    // It only serves to explain errors of files.
    return id === 'node:util' && importer?.endsWith('/system/errors.ts') ? EMPTY : undefined;
  },
  load: (id) =>
    id === EMPTY ? { code: 'export default {}', syntheticNamedExports: true } : undefined,
};
