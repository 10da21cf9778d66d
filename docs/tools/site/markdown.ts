/** What the site makes of a page that is written for the repository. */
import { posix } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { stageOf } from './contents.ts';
import { pageOf } from './places.ts';

/** Where `wikisearch explore` listens. */
const EXPLORER = 'http://127.0.0.1:2018/';

export function adaptMarkdown(markdown: MarkdownRenderer): void {
  markdown.disable(['emoji', 'linkify']);
  markdown.core.ruler.push('adapt', ({ tokens, env, Token }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      // Vue would run what stands in double braces.
      if (token.type === 'code_inline') token.attrSet('v-pre', '');
      if (token.type === 'link_open')
        token.attrSet('href', linkOnSite(token.attrGet('href') ?? '', env.relativePath));
    }

    const stage = stageOf(env.relativePath);
    const heading = tokens.findIndex(({ content }) => content === 'Build it yourself');
    if (stage === undefined || heading === -1) return;
    const workbench = new Token('html_block', '', 0);
    workbench.content = `<Workbench stage="${stage}" />\n`;
    tokens.splice(heading + 2, 0, workbench);
  });
}

/** It stays relative, so that it holds under any path. */
export function linkOnSite(link: string, page: string): string {
  const folder = posix.dirname(page);
  const relative = (to: string): string => posix.relative(`/${folder}`, `/${to}`);
  if (link.startsWith(EXPLORER)) return relative('explorer/index.md') + link.slice(EXPLORER.length);
  if (/^(#|\w+:)/.test(link)) return link;
  return link.replace(/^[^#]*/, (file) => relative(pageOf(posix.join(folder, file))));
}
