/** How a cell speaks to the process that started it. */
import { writeSync } from 'node:fs';

/** Writes to stdout before it returns, as the caller may be about to loop for ever, or to exit. */
export function tellParent(text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      // Once `process.stdout` has been touched, a full pipe refuses instead of waiting.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
