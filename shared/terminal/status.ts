/** One line of progress on stderr, shown only when a person is watching. */
import chalk from 'chalk';
import type { Summary } from '../build.ts';
import { counted, printable } from './text.ts';

/** Replaces the status line. Without a text, it clears it. */
export function showStatus(text = ''): void {
  if (!process.stderr.isTTY) return;
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.cursorTo(0);
  process.stderr.write(chalk.dim(printable(text).slice(0, width)));
  process.stderr.clearLine(1);
}

/** Runs a build, and reports its totals a few times a second if it takes that long. */
export async function withProgress<T>(
  build: (onProgress: (summary: Summary) => void) => Promise<T>,
): Promise<T> {
  let lastShown = Date.now();
  try {
    return await build(({ documents, words }) => {
      if (Date.now() - lastShown < 250) return;
      lastShown = Date.now();
      showStatus(`Indexing: ${counted(documents, 'document')}, ${counted(words, 'word')}`);
    });
  } finally {
    showStatus();
  }
}
