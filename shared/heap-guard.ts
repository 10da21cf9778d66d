/** Stops a build in time, since a full heap kills the process with no chance to explain. */
import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { InputError } from './errors.ts';

const MIB = 2 ** 20;

/** The rest of the heap is left for a table to double in, and for the collector to work in. */
const SAFE_SHARE = 0.75;

/** The engine has nearly filled the heap. */
export class HeapError extends InputError {}

/** Throws if long-lived objects fill most of the room that V8 has for them. */
export function guardHeap(): void {
  const used = getHeapSpaceStatistics()
    .filter((space) => !space.space_name.startsWith('new_'))
    .reduce((sum, space) => sum + space.space_used_size, 0);
  const limit = oldSpaceLimit();
  if (used < SAFE_SHARE * limit) return;
  throw new HeapError(
    `this version would run out of memory on this corpus (the heap holds ${Math.round(limit / MIB)} MiB); --index packed can do it`,
  );
}

/** V8 reports only its total limit, which includes 48 MiB or more for young objects. */
function oldSpaceLimit(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const chosen = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1);
  return chosen ? Number(chosen[1]) * MIB : getHeapStatistics().heap_size_limit - 48 * MIB;
}
