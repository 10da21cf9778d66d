/** What the site makes of a page that is written for the repository. */
import { posix } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { stageNamed } from '../stages.ts';
import { stageOf } from './contents.ts';
import { addressOf, diffAddress, pageOf, relativeTo } from './places.ts';

/** Where `wikisearch explore` listens. */
const EXPLORER = 'http://127.0.0.1:2018/';
const DIFF_COMMAND = /^npx wikisearch diff (\w+) (\w+)$/;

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

  const { rules } = markdown.renderer;
  const inlineCode = rules.code_inline;
  rules.code_inline = (tokens, i, options, env, renderer) => {
    const code = inlineCode?.(tokens, i, options, env, renderer) ?? '';
    const [from, to] = DIFF_COMMAND.exec(tokens[i].content)?.slice(1).map(stageNamed) ?? [];
    if (from === undefined || to === undefined) return code;
    return `<a href="${relativeTo(env.relativePath, diffAddress(from, to))}">${code}</a>`;
  };
}

/** Where a link of the repository's Markdown leads on the site. */
export function linkOnSite(link: string, page: string): string {
  if (link.startsWith(EXPLORER)) return relativeTo(page, link.replace(EXPLORER, '/explorer/'));
  if (/^(#|\w+:)/.test(link)) return link;
  return link.replace(/^[^#]*/, (file) =>
    relativeTo(page, addressOf(pageOf(posix.join(posix.dirname(page), file)))),
  );
}
