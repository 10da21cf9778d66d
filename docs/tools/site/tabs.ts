/** The links above a lesson and above its source, which lead from one to the other and to the diff. */
import { nameOf, stageBefore } from '../stages.ts';
import { stageOf } from './contents.ts';
import { LESSONS } from './pages.ts';
import { diffAddress } from './places.ts';

interface Tab {
  text: string;
  link: string;
  isHere?: boolean;
}

export function tabsOf(page: string): Tab[] | undefined {
  const lesson = page.replace(/\/(index|source.*)\.md$/, '');
  if (!LESSONS.includes(lesson)) return undefined;
  const isLesson = page.endsWith('/index.md');
  const tabs: Tab[] = [
    { text: 'Lesson', link: `/${lesson}/`, isHere: isLesson },
    { text: 'Source', link: `/${lesson}/source.html`, isHere: !isLesson },
  ];
  const stage = stageOf(`${lesson}/index.md`);
  if (stage === 1) tabs.push({ text: 'Diff to Index 2', link: diffAddress(1, 2) });
  else if (stage !== undefined) {
    const before = stageBefore(stage);
    tabs.push({ text: `Diff from ${nameOf(before)}`, link: diffAddress(before, stage) });
  }
  return tabs;
}
