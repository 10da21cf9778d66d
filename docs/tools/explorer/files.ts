/** The files that `explore` serves, made from the sources. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { bundle, compile, type Compiled } from '../../../shared/learner/bundle.ts';
import { ROOT, SAMPLE } from '../../../shared/system/paths.ts';

const SOURCE = join(ROOT, 'docs', 'tools', 'explorer');

/** A plain script, with the `buffer` package in place of Node's own. */
const FOR_BROWSERS: BuildOptions = {
  format: 'iife',
  alias: { 'node:buffer': createRequire(import.meta.url).resolve('buffer/') },
};

/** Each file by its name. `yours` is the name of the learner's engine, if there is one. */
export function explorerFiles(yours?: string): Record<string, () => Promise<string>> {
  return {
    'index.html': () => readFile(join(SOURCE, 'index.html'), 'utf8'),
    'style.css': () => compiled({ entryPoints: [join(SOURCE, 'page.css')], outfile: 'style.css' }),
    'main.js': async () => {
      const args = JSON.stringify([await readFile(SAMPLE, 'utf8'), ...(yours ? [yours] : [])]);
      const contents = `import { openPage } from './page.ts'; openPage(...${args});`;
      return compiled({
        ...FOR_BROWSERS,
        stdin: { contents, resolveDir: SOURCE },
        outfile: 'main.js',
        loader: { '.css': 'empty' }, // page.css imports them
        external: ['*/packed/engine.ts'], // it has no items to draw, so the explorer never loads it
      });
    },
  };
}

async function compiled(options: BuildOptions): Promise<string> {
  return (await compile('the explorer', { ...options, sourcemap: 'external' })).code;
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
