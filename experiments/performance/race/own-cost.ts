/** What a process has cost. Measured cells load this, so it stays apart from the tables' code. */
import { peakBytes } from '../../harness/peak-memory.ts';

/** Of a whole process, with times in milliseconds. What the system does not tell is NaN. */
export interface Cost {
  elapsed: number;
  /** On all cores together, so it includes the compiler and the garbage collector. */
  processor: number;
  peakBytes: number;
}

/** Of this process, from its start until now. */
export function costSoFar(): Cost {
  const { user, system } = process.cpuUsage();
  return { elapsed: performance.now(), processor: (user + system) / 1000, peakBytes: peakBytes() };
}
