/** Counts what an engine reads, by putting a getter on every field and slot that it holds. */
import type { Engine } from '../../../../shared/engine.ts';

/** Runs an action, and gives how often it read each object or array. */
export type Watcher = (action: () => unknown) => Map<object, number>;

/** Watches all that can now be reached from the engine and its view. What it makes later is unseen. */
export function watch(engine: Engine): Watcher {
  let reads = new Map<object, number>();
  // A Set visits what is added to it on the way, so this is a breadth-first search.
  const objects = new Set<object>([engine, engine.view()]);
  for (const object of objects) {
    for (const key of Object.keys(object)) {
      let { value } = Object.getOwnPropertyDescriptor(object, key) ?? {};
      if (typeof value === 'object' && value && !ArrayBuffer.isView(value)) objects.add(value);
      if (!isWatchable(object, key)) continue;
      Object.defineProperty(object, key, {
        get() {
          reads.set(object, (reads.get(object) ?? 0) + 1);
          return value;
        },
        set: (changed) => (value = changed),
      });
    }
  }
  return (action) => {
    reads = new Map();
    action();
    return new Map(reads);
  };
}

/** A `#private` or frozen field cannot be replaced by a getter. */
export function isWatchable(object: object, key: string): boolean {
  const { configurable, writable } = Object.getOwnPropertyDescriptor(object, key) ?? {};
  return Boolean(configurable && writable);
}
