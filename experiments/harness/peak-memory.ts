import { readFileSync } from 'node:fs';

/** The most memory that this process has held. On Linux, `maxRSS` starts from the parent's size. */
export function peakBytes(): number {
  return peakBytesOf(process.pid) ?? 1024 * process.resourceUsage().maxRSS;
}

/** The same for any process that still runs. Only Linux tells. */
export function peakBytesOf(pid: number): number | undefined {
  try {
    const found = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
    return found ? 1024 * Number(found[1]) : undefined;
  } catch {
    return undefined;
  }
}
