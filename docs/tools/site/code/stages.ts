/** What the page of diffs fetches: the coloured files of each version and step. */
import { sourcesOf } from '../../sources.ts';
import { STAGES } from '../../stages.ts';
import { coloured } from './colour.ts';
import type { ColouredFiles, Token } from './tokens.ts';

/** Each JSON text by its name in the manuscript. */
export function colouredStages(): Record<string, string> {
  // Most files are the same in many stages.
  const known = new Map<string, Token[][]>();
  return Object.fromEntries(
    STAGES.map((stage) => {
      const files: ColouredFiles = {};
      for (const [name, text] of sourcesOf(stage)) {
        files[name] = known.get(text) ?? coloured(text, 'ts');
        known.set(text, files[name]);
      }
      return [`public/diff/${stage}.json`, JSON.stringify(files)];
    }),
  );
}
