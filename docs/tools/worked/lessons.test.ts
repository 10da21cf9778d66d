import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../shared/system/paths.ts';
import { LESSONS } from '../site/pages.ts';

const TASK = /^(## Predict|## Build it yourself|### \d\.)/;

test.each(LESSONS)('every task of %s has a hint and an answer, folded away', (lesson) => {
  const sections = readFileSync(join(ROOT, lesson, 'README.md'), 'utf8').split(/^(?=##+ )/m);
  const tasks = sections.filter((section) => TASK.test(section));
  expect(tasks.length).toBeGreaterThan(3);
  for (const task of tasks) {
    const folds = task.matchAll(/<details>\s+<summary>(\w+).*?<\/details>/gs);
    expect(
      Array.from(folds, ([, name]) => name),
      task.split('\n')[0],
    ).toEqual(['Hint', 'Answer']);
  }
});
