/** Stops endless loops, and takes no busy machine for one. */
import { InputError } from '../../../shared/system/errors.ts';
import type { Loaded } from '../../../shared/learner/load-module.ts';

export class OutOfTime extends InputError {}

export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * Runs an action that can be repeated. `attempt` goes by the clock on the wall, so an action that
 * had to share the processor gets one more try, with a limit that makes up for it.
 */
export function within<T>(seconds: number, { attempt }: Loaded, action: () => T): T {
  for (let limit = seconds; ;) {
    const [wall, processor] = [performance.now(), processorSeconds()];
    try {
      return attempt(action, limit);
    } catch (error) {
      if ((performance.now() - wall) / 1000 < 0.95 * limit) throw error;
      const share = (processorSeconds() - processor) / limit;
      // Code that uses next to no processor is waiting for something, and would wait again.
      const wasCrowded = limit === seconds && share > 0.02 && share < 0.6;
      if (!wasCrowded) throw new OutOfTime((error as Error).message);
      limit = Math.min(seconds / share, 10 * seconds);
    }
  }
}
