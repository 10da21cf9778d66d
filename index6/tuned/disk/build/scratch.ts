/** Room for what a build needs only for a while. */
import { closeSync, openSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { memoryStore, type Store } from '../file/store.ts';

export class Scratch {
  private descriptors: number[] = [];

  /** Without a folder, it is all in memory. */
  constructor(private readonly folder?: string) {}

  /** A file loses its name at once. It lasts until it is closed, so not even a kill leaves it behind. */
  newStore(): Store {
    if (this.folder === undefined) return memoryStore();
    const path = join(this.folder, `.wikisearch-${crypto.randomUUID()}`);
    const descriptor = openSync(path, 'wx+', 0o600);
    this.descriptors.push(descriptor);
    unlinkSync(path);
    return { descriptor };
  }

  release(store: Store): void {
    if (!('descriptor' in store)) return;
    this.descriptors = this.descriptors.filter((descriptor) => descriptor !== store.descriptor);
    closeSync(store.descriptor);
  }

  releaseAll(): void {
    for (const descriptor of this.descriptors.splice(0)) closeSync(descriptor);
  }
}
