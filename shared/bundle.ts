/** Compiles a student's TypeScript or JavaScript, with all that it imports, to one piece of code. */
import type { SourceMapPayload } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, BuildOptions, Plugin } from 'esbuild';
import { InputError } from './errors.ts';
import { ROOT } from './paths.ts';

export interface Bundle {
  /** It ends with its source map, by which a debugger finds the files. */
  code: string;
  /** Its sources are relative to the working folder. */
  map: SourceMapPayload;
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

/** `path` names the code in a message. `options` say where it starts, and what it will run on. */
export async function bundle(path: string, options: BuildOptions): Promise<Bundle> {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: process.cwd(),
    outfile: 'bundle.js',
    bundle: true,
    write: false,
    sourcemap: 'external',
    logLevel: 'silent',
    // As our own versions are compiled, so that a race against them is fair.
    tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
    plugins: [OUR_SHARED, ...(options.plugins ?? [])],
  }).catch((error: BuildFailure) => {
    if (error.errors === undefined) throw error;
    const [{ text, location }] = error.errors;
    const place = location ? `${location.file}:${location.line}:${location.column + 1}` : path;
    throw new InputError(`cannot load ${place}: ${text}`);
  });

  const map: SourceMapPayload = JSON.parse(outputFiles[0].text);
  const sources = map.sources.map((source) => pathToFileURL(source).href);
  const inline = Buffer.from(JSON.stringify({ ...map, sources })).toString('base64');
  const code = `${outputFiles[1].text}//# sourceMappingURL=data:application/json;base64,${inline}\n`;
  return { code, map };
}
