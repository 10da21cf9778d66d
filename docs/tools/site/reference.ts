/** The body of the site, by typedoc: the Markdown pages, and the API reference of every export. */
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Application, Converter, JSX, type DocumentReflection } from 'typedoc';
import { ROOT } from '../../../shared/system/paths.ts';
import { PAGES } from './pages.ts';

const ORDER = Object.values(PAGES).flat();

/** `links` go at the top of every page's menu. A warning fails the build. */
export async function buildReference(out: string, links: Record<string, string>): Promise<void> {
  const app = await Application.bootstrap({
    name: 'wikisearch',
    entryPoints: entryPoints().map(globFor),
    tsconfig: join(ROOT, 'tsconfig.json'),
    readme: join(ROOT, 'README.md'),
    projectDocuments: ORDER.map(globFor),
    customCss: join(ROOT, 'docs', 'tools', 'site', 'style.css'),
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
    validation: { notDocumented: true },
    headings: { readme: false, document: false },
    navigation: { includeGroups: true, includeFolders: false },
    groupOrder: [...Object.keys(PAGES), '*'],
    sort: ['documents-first', 'source-order'],
    highlightLanguages: ['ts', 'sh', 'console', 'diff', 'json'],
    searchInDocuments: true,
  });
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => nameAndGroup(page));
  app.renderer.hooks.on('sidebar.begin', (context) =>
    JSX.createElement(
      'nav',
      { class: 'tsd-navigation tools' },
      ...Object.entries(links).map(([text, path]) =>
        JSX.createElement('a', { href: context.relativeURL(path) }, text),
      ),
    ),
  );

  const project = await app.convert();
  if (project !== undefined) {
    app.validate(project);
    await app.generateDocs(project, out);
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

/** The sources of what `package.json` exports. */
function entryPoints(): string[] {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return Object.values<string>(exports)
    .filter((path) => path.endsWith('.js'))
    .map((path) => path.replace('./.dist/', '').replace(/js$/, 'ts'));
}

/** Front matter would do this too, but GitHub shows it as a table at the top of the page. */
function nameAndGroup(page: DocumentReflection): void {
  const path = ORDER.find((candidate) => `/${candidate}`.endsWith(`/${page.name}.md`)) ?? '';
  page.name = /^# (.*)/.exec(page.content[0].text)?.[1] ?? page.name;
  page.frontmatter.group = Object.keys(PAGES).find((group) => PAGES[group].includes(path));
}
