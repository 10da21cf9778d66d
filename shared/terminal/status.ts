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
  build: (onProgress: (summary: Summary) => void, onShare: (share: number) => void) => Promise<T>,
): Promise<T> {
  const started = Date.now();
  let lastShown = started;
  let totals: Summary | undefined;
  let outlook = '';

  function show(): void {
    if (totals === undefined || Date.now() - lastShown < 250) return;
    lastShown = Date.now();
    const { documents, words } = totals;
    showStatus(`Indexing: ${outlook}${counted(documents, 'document')}, ${counted(words, 'word')}`);
  }
  function onProgress(summary: Summary): void {
    totals = summary;
    show();
  }
  function onShare(share: number): void {
    if (share > 0) outlook = `${outlookOf(share, Date.now() - started)}; `;
    show();
  }

  try {
    return await build(onProgress, onShare);
  } finally {
    showStatus();
  }
}

/** The share that is done, and the time left if the rest goes as quickly. */
export function outlookOf(share: number, milliseconds: number): string {
  const seconds = Math.ceil((milliseconds * (1 - share)) / share / 1000);
  const left = seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `${Math.floor(100 * share)}%, about ${left} left`;
}
