/** `npm run docs`: builds the site in `.site`. Every link in it is relative, and it needs no network. */
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT, SAMPLE } from '../../../shared/paths.ts';
import { compareVersions } from '../diff/compare.ts';
import { diffPage } from '../diff/html.ts';
import { buildReference } from './reference.ts';
import { buildSourcePages } from './source-pages.ts';

const SITE = join(ROOT, '.site');

async function buildDiffs(): Promise<void> {
  const steps = [1, 2, 3, 4, 5].map((from) => ({
    from,
    to: from + 1,
    file: `${from}-${from + 1}.html`,
  }));
  const links = steps.map(({ from, to, file }) => `<a href="${file}">${from} → ${to}</a>`);
  const navigation = `<nav><a href="../index.html">wikisearch</a>${links.join('')}</nav>`;
  await mkdir(join(SITE, 'diffs'));
  for (const { from, to, file } of steps) {
    await writeFile(join(SITE, 'diffs', file), diffPage(compareVersions(from, to), navigation));
  }
}

/** A plain script, not a module, so that the page also works when it is opened as a file. */
async function buildExplorer(): Promise<void> {
  const [source, out] = [join(ROOT, 'docs', 'tools', 'explorer'), join(SITE, 'explorer')];
  await build({
    entryPoints: [join(source, 'main.ts')],
    outdir: out,
    bundle: true,
    format: 'iife',
    absWorkingDir: ROOT,
    external: ['*/packed/engine.ts'], // it has no items to draw, so the explorer never loads it
    alias: { 'node:buffer': 'buffer' },
    define: { SAMPLE_TEXT: JSON.stringify(await readFile(SAMPLE, 'utf8')) },
  });
  for (const name of ['index.html', 'style.css'])
    await copyFile(join(source, name), join(out, name));
}

await buildReference(SITE, {
  Explorer: 'explorer/index.html',
  'Side-by-side diffs': 'diffs/1-2.html',
});
await buildSourcePages(SITE);
await buildDiffs();
await buildExplorer();
console.log('Open .site/index.html in a browser.');
