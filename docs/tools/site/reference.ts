/** The API reference of every export, which typedoc writes as Markdown: a page for each module. */
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Application, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { ROOT } from '../../../shared/system/paths.ts';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** What `package.json` exports: the name that imports it, and the source. */
export const MODULES = Object.entries<string>(exports)
  .filter(([, path]) => path.endsWith('.js'))
  .map(([name, path]) => ({
    name: name.replace('.', 'wikisearch'),
    source: path.replace('./.dist/', '').replace(/js$/, 'ts'),
  }));

/** A warning fails the build. */
export async function writeReference(out: string): Promise<void> {
  const options: TypeDocOptions & PluginOptions = {
    name: 'API reference',
    plugin: ['typedoc-plugin-markdown'],
    out,
    entryPoints: MODULES.map(({ source }) => globFor(source)),
    tsconfig: join(ROOT, 'tsconfig.json'),
    skipErrorChecking: true, // tsc has just done it
    logLevel: 'Warn',
    readme: 'none',
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
    validation: { notDocumented: true },
    sort: ['source-order'],
    sortEntryPoints: false,
    router: 'module',
    entryFileName: 'index',
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    parametersFormat: 'table',
    propertiesFormat: 'table',
    typeDeclarationFormat: 'table',
  };
  const app = await Application.bootstrapWithPlugins(options);
  const project = await app.convert();
  if (project !== undefined) {
    app.validate(project);
    await app.generateOutputs(project);
  }
  if (app.logger.hasErrors() || app.logger.hasWarnings())
    throw new Error('typedoc has complaints: see above');
}

/**
 * typedoc takes a path for a glob, and refuses the backslashes of Windows. It also fails to find a
 * folder whose name has an escaped character, so `[` becomes a class that lists it twice.
 */
function globFor(file: string): string {
  return join(ROOT, file)
    .replaceAll(sep, '/')
    .replace(/[*?()[\]{}]/g, String.raw`[\$&\$&]`);
}
