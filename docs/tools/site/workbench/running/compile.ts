/** Compiles a learner's files in the browser, with the compiler and the settings of the command. */
import { build, initialize, type Loader, type OnResolveResult, type Plugin } from 'esbuild-wasm';
import wasmURL from 'esbuild-wasm/esbuild.wasm?url';
import {
  AS_A_FUNCTION,
  COMPILING,
  complaintIn,
  FROM_INDEX_6,
  FROM_SHARED,
} from '../../../../../shared/learner/loading.ts';
import { data as library } from './library.data.ts';
import { PACKAGES, type Program } from './program.ts';

/** Where the learner's files seem to lie, beside `/shared` and `/index6`. */
const FOLDER = '/mine';

let started: Promise<void> | undefined;

/** Code that cannot be compiled gets an `InputError`. */
export async function compile(files: Record<string, string>): Promise<Program> {
  await (started ??= initialize({ wasmURL }).catch((error) => {
    started = undefined; // the network may be back next time
    throw error;
  }));
  const own = Object.entries(files).map(([name, text]) => [`${FOLDER}/${name}`, text]);
  const { outputFiles = [] } = await build({
    ...COMPILING,
    ...AS_A_FUNCTION,
    absWorkingDir: FOLDER,
    entryPoints: [`${FOLDER}/engine.ts`],
    outfile: 'bundle.js',
    sourcemap: 'external',
    sourcesContent: false,
    plugins: [inMemory({ ...library, ...Object.fromEntries(own) })],
  }).catch((error) => {
    throw complaintIn(error, 'engine.ts');
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  return { code, map };
}

function inMemory(texts: Record<string, string>): Plugin {
  function resolve(path: string, importer: string): OnResolveResult {
    if (PACKAGES.some((name) => name === path)) return { external: true };
    const found = candidatesFor(path, importer).find((name) => Object.hasOwn(texts, name));
    if (found) return { path: found };
    const isOwn = /^\.\.?\//.test(path) && !FROM_SHARED.test(path);
    const limit = isOwn
      ? ''
      : '. In a browser, only the shared files that an engine needs are at hand';
    return { errors: [{ text: `Could not resolve "${path}"${limit}` }] };
  }
  return {
    name: 'in memory',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path, importer }) => resolve(path, importer));
      onLoad({ filter: /./ }, ({ path }) => ({
        contents: texts[path],
        loader: path.split('.').at(-1) as Loader,
      }));
    },
  };
}

/** The files that an import can mean. As on a disk, it may leave out the ending, or say `.js`. */
function candidatesFor(path: string, importer: string): string[] {
  if (!/^\.{0,2}\//.test(path)) return [];
  const base = FROM_SHARED.test(path)
    ? path.replace(FROM_SHARED, '/shared/')
    : new URL(path, `file://${importer}`).pathname;
  const endings = ['', '.ts', '.js', '.json', '/index.ts', '/index.js'];
  return [
    ...endings.map((ending) => base + ending),
    base.replace(/\.js$/, '.ts'),
    ...(FROM_INDEX_6.test(path) ? [path.replace('../..', '/index6')] : []),
  ];
}
