/** Sees what an engine reads, by putting getters on the fields and slots that are drawn. */
import { isWatchable } from '../../exercises/checks/watch.ts';

/** A part of a picture. `isRead` is missing if its reads cannot be seen, as in a frozen object. */
export interface Cell {
  isRead?: boolean;
}

export class Watcher {
  private reads = new Set<Cell>();

  /** The cells that are read while the action runs. */
  readsOf(action: () => unknown): Set<Cell> {
    this.reads = new Set();
    action();
    return new Set(this.reads);
  }

  /** From now on, to read one of these fields is to read the cell. */
  fields<C extends object>(cell: C, object: object, ...keys: (string | number)[]): C & Cell {
    for (const key of keys.map(String).filter((key) => isWatchable(object, key))) {
      let value = Reflect.get(object, key);
      Object.defineProperty(object, key, {
        get: () => (this.reads.add(cell), value),
        set: (changed) => (value = changed),
      });
      Object.assign(cell, { isRead: false });
    }
    return cell;
  }

  /** One cell for each of the first slots of the array `owner[key]`. */
  slots<C extends object>(cells: C[], owner: object, key: string | number): (C & Cell)[] {
    const array = Reflect.get(owner, key);
    if (Array.isArray(array)) return cells.map((cell, i) => this.fields(cell, array, i));
    if (!ArrayBuffer.isView(array) || !Reflect.set(owner, key, this.proxyOf(array, cells)))
      return cells;
    return cells.map((cell) => Object.assign(cell, { isRead: false }));
  }

  /** A typed array takes no getters, and its methods read it without passing through a proxy. */
  private proxyOf(array: object, cells: Cell[]): object {
    const get = (_: object, key: string | symbol): unknown => {
      const value = Reflect.get(array, key);
      if (typeof value === 'number' && /^\d/.test(String(key)))
        this.reads.add(cells[Number(key)] ?? {});
      if (typeof value !== 'function' || key === 'constructor') return value;
      return (...args: number[]) => {
        const isPart = key === 'slice' || key === 'subarray';
        for (const cell of isPart ? cells.slice(...args) : cells) this.reads.add(cell);
        return value.apply(array, args);
      };
    };
    return new Proxy(array, { get });
  }
}
