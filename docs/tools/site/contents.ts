/** The contents beside every page. Their order is also that of "previous" and "next". */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { ROOT } from '../../../shared/system/paths.ts';
import { folderOf, STAGES, type Stage } from '../stages.ts';
import { MODULES } from './modules.ts';
import { PARTS } from './pages.ts';
import { addressOf, pageOf } from './places.ts';

const FOLDED_AT_FIRST = ['Manual', 'Results'];

export function contents(): DefaultTheme.SidebarItem[] {
  const parts = Object.entries(PARTS).map(([text, pages]) => ({
    text,
    collapsed: FOLDED_AT_FIRST.includes(text),
    items: pages.map((page) => ({
      text: titleOf(page),
      link: addressOf(pageOf(page)),
      stage: stageOf(pageOf(page))?.toString(),
    })),
  }));
  const modules = MODULES.map(({ name }) => ({
    text: name.replace('wikisearch/', ''),
    link: `/reference/${name}.html`,
  }));
  return [
    { items: [{ text: 'About the course', link: '/' }] },
    ...parts,
    {
      text: 'Reference',
      collapsed: true,
      items: [{ text: 'All modules', link: '/reference/' }, ...modules],
    },
  ];
}

export function titleOf(page: string): string {
  return /^# (.*)/.exec(readFileSync(join(ROOT, page), 'utf8'))?.[1] ?? page;
}

/** The version or step that a page of the manuscript teaches. */
export function stageOf(page: string): Stage | undefined {
  return STAGES.find((stage) => page === `${folderOf(stage)}/index.md`);
}
