/** typedoc copies a linked source file as it is, which a browser would download. We give it a page. */
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { escapeHtml, page } from '../../../shared/web/html.ts';

const STYLE = 'body { margin: 1.5rem; } pre { font: 0.9rem/1.5 ui-monospace, monospace; }';

export async function buildSourcePages(site: string): Promise<void> {
  for (const name of await readdir(site, { recursive: true })) {
    const path = join(site, name);
    if (name.endsWith('.html')) {
      const html = await readFile(path, 'utf8');
      await writeFile(path, html.replace(/(href="[./]*media\/[^"]+\.ts)"/g, '$1.html"'));
    } else if (name.endsWith('.ts')) {
      const code = `<pre>${escapeHtml(await readFile(path, 'utf8'))}</pre>`;
      await writeFile(`${path}.html`, page('wikisearch source', STYLE, code));
      await rm(path);
    }
  }
}
