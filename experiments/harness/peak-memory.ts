import { existsSync, readFileSync } from 'node:fs';

/** The most memory that this process has held. On Linux, `maxRSS` starts from the parent's size. */
export function peakBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
