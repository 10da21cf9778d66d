/** How VitePress makes the site of the manuscript. */
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { ROOT } from '../../../shared/system/paths.ts';
import { anchorOf } from '../sync/links.ts';
import { ANY_PATH, BASE, findPathAtStart, withRelativeLinks } from './any-path.ts';
import { contents } from './contents.ts';
import { adaptMarkdown } from './markdown.ts';
import { NO_NODE } from './no-node.ts';
import { SITE } from './places.ts';

const THEME = join(ROOT, 'docs', 'tools', 'site', 'theme');

export default defineConfig({
  title: 'wikisearch',
  description: 'A course on how a search engine gets fast',
  lang: 'en',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  base: BASE,
  outDir: SITE,
  metaChunk: true,
  router: { prefetchLinks: false },
  buildConcurrency: 8,
  themeConfig: {
    nav: [
      { text: 'Course', link: '/index1/', activeMatch: '^/index\\d' },
      { text: 'Explorer', link: '/explorer/' },
    ],
    sidebar: contents(),
    sidebarMenuLabel: 'Contents',
    docFooter: { prev: 'Previous', next: 'Next' },
  },
  markdown: {
    anchor: { slugify: anchorOf },
    attrs: { disable: true },
    config: adaptMarkdown,
  },
  vite: {
    plugins: [ANY_PATH, NO_NODE],
    worker: { format: 'es', plugins: () => [NO_NODE] },
    build: { assetsInlineLimit: 0, target: 'es2022' },
    resolve: {
      alias: [{ find: /^.*\/VPSidebarGroup\.vue$/, replacement: join(THEME, 'Contents.vue') }],
    },
  },
  transformHtml(html, _, { page }) {
    return withRelativeLinks(html, page);
  },
  buildEnd() {
    findPathAtStart();
  },
});
