/** `npm run docs`: builds the site in `.site`. Every link in it is relative, and it needs no network. */
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { ROOT } from '../../../shared/system/paths.ts';
import { compareVersions } from '../diff/compare.ts';
import { diffPage } from '../diff/html.ts';
import { explorerFiles } from '../explorer/files.ts';
import { buildReference } from './reference.ts';
import { buildSourcePages } from './source-pages.ts';

const SITE = join(ROOT, '.site');

async function buildDiffs(): Promise<void> {
  const steps = ([1, 2, 3, 4, 5] as const).map((from) => ({
    from,
    to: (from + 1) as 2,
    file: `${from}-${from + 1}.html`,
  }));
  const links = steps.map(({ from, to, file }) => `<a href="${file}">${from} → ${to}</a>`);
  const navigation = `<nav><a href="../index.html">wikisearch</a>${links.join('')}</nav>`;
  await mkdir(join(SITE, 'diffs'));
  for (const { from, to, file } of steps) {
    await writeFile(join(SITE, 'diffs', file), diffPage(compareVersions(from, to), navigation));
  }
}

async function buildExplorer(): Promise<void> {
  await mkdir(join(SITE, 'explorer'));
  for (const [name, make] of Object.entries(explorerFiles()))
    await writeFile(join(SITE, 'explorer', name), await make());
}

/** The pages link to `wikisearch explore`. On the site, they lead to the site's own explorer. */
async function linkToExplorer(): Promise<void> {
  for (const name of await readdir(SITE, { recursive: true })) {
    if (!name.endsWith('.html')) continue;
    const up = '../'.repeat(name.split(sep).length - 1);
    const html = await readFile(join(SITE, name), 'utf8');
    const linked = html.replaceAll(
      'href="http://127.0.0.1:2018/',
      `href="${up}explorer/index.html`,
    );
    if (linked !== html) await writeFile(join(SITE, name), linked);
  }
}

await buildReference(SITE, {
  Explorer: 'explorer/index.html',
  'Side-by-side diffs': 'diffs/1-2.html',
});
await buildSourcePages(SITE);
await buildDiffs();
await buildExplorer();
await linkToExplorer();
console.log('Open .site/index.html in a browser.');
