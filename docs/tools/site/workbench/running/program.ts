/** A learner's compiled code, and the way back from it to the lines that they wrote. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

export interface Program {
  code: string;
  /** The source map, in JSON. */
  map: string;
}

/** The name of the code in a stack trace. */
export const SCRIPT = 'student-bundle.js';

/** The packages that the code may `require`. */
export const PACKAGES = ['node:buffer', 'buffer', 'pure-rand/generator/mersenne'] as const;

/** The function that each of its loops calls in every round. */
export const HEARTBEAT = 'wikisearchHeartbeat';

/** Gives " (engine.ts:12)" for a stack trace, or nothing if the learner's code has no part in it. */
export function placesIn(program: Program): (stack: string) => string {
  const map = new TraceMap(program.map);
  return (stack) => {
    for (const [, line, column] of stack.matchAll(new RegExp(`${SCRIPT}:(\\d+):(\\d+)`, 'g'))) {
      const place = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
      if (place.source && !place.source.startsWith('../'))
        return ` (${place.source}:${place.line})`;
    }
    return '';
  };
}
