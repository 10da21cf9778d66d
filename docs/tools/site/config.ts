/** How VitePress makes the site of the manuscript. */
import { join } from 'node:path';
import { defineConfigWithTheme, type Plugin } from 'vitepress';
import { ROOT } from '../../../shared/system/paths.ts';
import { folderOf, nameOf, STAGES } from '../stages.ts';
import { anchorOf } from '../sync/links.ts';
import { ANY_PATH, BASE, findPathAtStart, withRelativeLinks } from './any-path.ts';
import { codeBlock } from './code/colour.ts';
import { contents } from './contents.ts';
import { adaptMarkdown } from './markdown.ts';
import { NO_NODE } from './no-node.ts';
import { PARTS } from './pages.ts';
import { SITE } from './places.ts';
import { tabsOf } from './tabs.ts';

const THEME = join(ROOT, 'docs', 'tools', 'site', 'theme');

/** What the theme loads late never runs while pages are rendered, so it is not compiled for that. */
const ONLY_IN_BROWSERS: Plugin = {
  name: 'only in browsers',
  enforce: 'pre',
  apply: (_, { isSsrBuild }) => isSsrBuild === true,
  resolveDynamicImport: (_, importer) => (importer.includes('/site/theme/') ? false : undefined),
};

export default defineConfigWithTheme({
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
      { text: 'Diffs', link: '/diff/' },
      { text: 'Explorer', link: '/explorer/' },
    ],
    sidebar: contents(),
    stages: STAGES.map((stage) => ({
      id: `${stage}`,
      name: nameOf(stage),
      folder: folderOf(stage),
    })),
    outline: [2, 3],
    sidebarMenuLabel: 'Contents',
    docFooter: { prev: 'Previous', next: 'Next' },
  },
  markdown: {
    anchor: { slugify: anchorOf },
    attrs: { disable: true },
    highlight: codeBlock,
    config: adaptMarkdown,
  },
  vite: {
    plugins: [ANY_PATH, NO_NODE, ONLY_IN_BROWSERS],
    worker: { format: 'es', plugins: () => [NO_NODE] },
    build: { assetsInlineLimit: 0, target: 'es2022', chunkSizeWarningLimit: 2000 },
    resolve: {
      alias: [{ find: /^.*\/VPSidebarGroup\.vue$/, replacement: join(THEME, 'Contents.vue') }],
    },
  },
  transformPageData({ frontmatter, relativePath }) {
    frontmatter.tabs = tabsOf(relativePath);
    // Their tables need the whole width.
    if (PARTS.Results.includes(relativePath)) frontmatter.aside = false;
  },
  transformHtml(html, _, { page }) {
    return withRelativeLinks(html, page);
  },
  buildEnd() {
    findPathAtStart();
  },
});
