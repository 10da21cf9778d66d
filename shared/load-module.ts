/** Runs a student's TypeScript or JavaScript, and turns what goes wrong into a plain message. */
import { access } from 'node:fs/promises';
import { createRequire, SourceMap } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction, runInNewContext } from 'node:vm';
import type { BuildFailure, Plugin } from 'esbuild';
import { explain, InputError } from './errors.ts';
import { ROOT } from './paths.ts';

/** What stack traces call the compiled code. */
const BUNDLE = 'student-bundle';

export interface Loaded {
  exports: Record<string, unknown>;
  /** Runs some of its code. An exception, or taking too long, becomes an `InputError`. */
  attempt<T>(action: () => T, seconds: number): T;
}

/** A copy of an engine imports `../shared/…`, and gets ours wherever the copy lies. */
const OUR_SHARED: Plugin = {
  name: 'shared',
  setup(build) {
    build.onResolve({ filter: /^(\.\.\/)+shared\// }, ({ path }) =>
      build.resolve(path.replace(/^(\.\.\/)+/, './'), {
        resolveDir: ROOT,
        kind: 'import-statement',
      }),
    );
  },
};

export async function loadModule(path: string): Promise<Loaded> {
  const { code, map } = await compile(path);

  function attempt<T>(action: () => T, seconds: number): T {
    try {
      // Only the `vm` module can stop a loop that never ends.
      return runInNewContext(
        'action()',
        { action },
        { timeout: Math.ceil(1000 * seconds), displayErrors: false },
      );
    } catch (error) {
      if (error instanceof InputError) throw error;
      const isTimeout = (error as NodeJS.ErrnoException)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      throw new InputError(
        isTimeout
          ? 'it does not finish: is there an endless loop?'
          : `it throws ${String(error)}${placeOf(error, map)}`,
      );
    }
  }

  const module = { exports: {} };
  const run = compileFunction(code, ['module', 'exports', 'require'], { filename: BUNDLE });
  try {
    attempt(() => run(module, module.exports, createRequire(resolve(path))), 5);
  } catch (error) {
    throw new InputError(`cannot load ${path}: ${(error as Error).message}`);
  }
  return { exports: module.exports, attempt };
}

async function compile(path: string): Promise<{ code: string; map: SourceMap }> {
  await access(path).catch((error) => {
    throw explain(error, `read ${path}`);
  });
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [resolve(path)],
    outfile: BUNDLE,
    bundle: true,
    write: false,
    platform: 'node',
    sourcemap: 'external',
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
    plugins: [OUR_SHARED],
  }).catch(({ errors: [{ text, location }] }: BuildFailure) => {
    const place = location ? `${location.file}:${location.line}:${location.column + 1}` : path;
    throw new InputError(`cannot load ${place}: ${text}`);
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  return { code, map: new SourceMap(JSON.parse(map)) };
}

/** The student's own file and line, from the top of a stack trace. */
function placeOf(error: unknown, map: SourceMap): string {
  const [, line, column] =
    new RegExp(`${BUNDLE}:(\\d+):(\\d+)`).exec((error as Error)?.stack ?? '') ?? [];
  const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
  return line && 'originalSource' in entry
    ? ` (${entry.originalSource}:${entry.originalLine + 1})`
    : '';
}
