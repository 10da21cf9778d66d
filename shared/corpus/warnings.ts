/** What the reader has to say about a corpus. However many files it concerns, each is one line. */
import { counted, grouped } from '../terminal/text.ts';
import type { Skipped } from './corpus-file.ts';
import { END_MARKER } from './splitter.ts';

const MOST_NAMED = 8;

export function skippedWarning(skipped: Skipped[]): string {
  const named = skipped.map(({ path, reason }) => `${path} (${reason})`);
  return `skipped ${counted(skipped.length, 'file')}: ${listed(named)}`;
}

export function unsplitWarning(paths: string[]): string {
  const became = paths.length === 1 ? 'became one document' : 'each became one document';
  return `${listed(paths)} ${became}, with no line ${END_MARKER} and no known format; if that is meant, add --format thesis`;
}

function listed(items: string[]): string {
  const more = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${grouped(more)} more` : '');
}
