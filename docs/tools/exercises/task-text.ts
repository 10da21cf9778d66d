/** What a hand-out says of its task, wherever it is made: by the command, or on the site. */
import type { Exercise, Stage } from '../stages.ts';
import type { Assignment } from './report.ts';
import { TASKS } from './tasks.ts';

export const MEMORY_FILE = 'task.json';

export function memoryText(task: Exercise, done: Stage[]): string {
  return `${JSON.stringify({ task, done })}\n`;
}

/** What has been done by a copy of a folder with this task. */
export function doneAfter({ index, done = [] }: Assignment): Stage[] {
  return index === undefined ? [] : [...done, index];
}

export function stepsOf(exercise: Exercise): string {
  return TASKS[exercise].steps.map((step) => `- ${step}`).join('\n');
}

/** In Markdown. */
export function taskText(exercise: Exercise): string {
  const view =
    typeof exercise === 'number'
      ? '`view()` shows the checker your structure: it returns the live items, no copies.'
      : 'Any structure will do. If `view()` no longer fits yours, delete it, and `implements Engine` too.';
  return `${stepsOf(exercise)}

## What you need

${TASKS[exercise].notes}

Imports from \`../shared/\` lead to wikisearch's own, wherever the folder lies. There is nothing to
install or compile. ${view}`;
}
