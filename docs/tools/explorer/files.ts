/** The explorer's files, made from the sources. The site saves them, and `explore` serves them. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { bundle, compile, type Compiled } from '../../../shared/learner/bundle.ts';
import { ROOT, SAMPLE } from '../../../shared/system/paths.ts';

const SOURCE = join(ROOT, 'docs', 'tools', 'explorer');

/** What the shared code imports of Node's. `node:util` only serves to explain errors of files. */
const NO_NODE: Plugin = {
  name: 'no node',
  setup(build) {
    const buffer = createRequire(import.meta.url).resolve('buffer/');
    build.onResolve({ filter: /^node:buffer$/ }, () => ({ path: buffer }));
    build.onResolve({ filter: /^node:util$/ }, ({ importer, path }) =>
      importer === join(ROOT, 'shared', 'system', 'errors.ts')
        ? { path, namespace: 'empty' }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {}' }));
  },
};

/** A plain script, not a module, so that the page also works when it is opened as a file. */
const FOR_BROWSERS: BuildOptions = { format: 'iife', plugins: [NO_NODE] };

/** Each file by its name. `yours` is the name of the learner's engine, if there is one. */
export function explorerFiles(yours?: string): Record<string, () => Promise<string>> {
  return {
    'index.html': () => readFile(join(SOURCE, 'index.html'), 'utf8'),
    'style.css': () => readFile(join(SOURCE, 'style.css'), 'utf8'),
    'main.js': async () => {
      // Git may have given it Windows line ends, which a textarea would take away again.
      const sample = (await readFile(SAMPLE, 'utf8')).replaceAll('\r\n', '\n');
      const { code } = await compile('the explorer', {
        ...FOR_BROWSERS,
        entryPoints: [join(SOURCE, 'main.ts')],
        outfile: 'main.js',
        sourcemap: 'external',
        external: ['*/packed/engine.ts'], // it has no items to draw, so the explorer never loads it
        define: { SAMPLE_TEXT: JSON.stringify(sample), YOURS: JSON.stringify(yours ?? null) },
      });
      return code;
    },
  };
}

/** The script of the worker that runs the engine in this folder. */
export function workerFor(folder: string): Promise<Compiled> {
  const engine = JSON.stringify(resolve(folder, 'engine.ts'));
  const contents = `import { serveScenes } from './worker.ts'; serveScenes(() => require(${engine}));`;
  return bundle(join(folder, 'engine.ts'), {
    ...FOR_BROWSERS,
    stdin: { contents, resolveDir: SOURCE },
  });
}
