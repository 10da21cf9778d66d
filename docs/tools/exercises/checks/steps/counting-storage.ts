/** Builds and loads an engine of the step `segments`, and notes all that it reads and writes. */
import type { Engine } from '../../../../../shared/engine.ts';
import { MemoryStorage, type Saving, type Storage } from '../../../../../shared/storage.ts';
import { InputError } from '../../../../../shared/system/errors.ts';
import type { Corpus } from '../../../../../shared/testing/model.ts';
import type { Asking, Create } from '../contract.ts';
import { add } from '../runs/play.ts';

/** No corpus of the checks comes near this, unless a loop never ends. */
const MOST_BYTES = 2 ** 26;

export class CountingStorage {
  /** The bytes of each read and each append, in their order. */
  traffic: { read: number; written: number }[] = [];
  readonly filesRead = new Set<string>();
  private written = 0;
  private readonly files = new MemoryStorage();

  /** What the engine gets. It holds only functions, so the files do not count as the engine's memory. */
  readonly storage: Storage = {
    append: (file, bytes) => {
      this.files.append(file, bytes);
      this.traffic.push({ read: 0, written: bytes.length });
      if ((this.written += bytes.length + 1) > MOST_BYTES)
        throw new RangeError('far more has been written than the corpus holds');
    },
    read: (file, start, length) => {
      if (this.traffic.length < MOST_BYTES / 16) this.traffic.push({ read: length, written: 0 });
      this.filesRead.add(file);
      return this.files.read(file, start, length);
    },
    size: (file) => this.files.size(file),
    remove: (file) => this.files.remove(file),
  };

  /** The bytes of all its files. */
  get kept(): number {
    return this.files.names().reduce((sum, name) => sum + this.files.size(name), 0);
  }

  total(what: 'read' | 'written'): number {
    return this.traffic.reduce((sum, event) => sum + event[what], 0);
  }
}

export function call(engine: Engine, method: keyof Saving, asking: Asking): void {
  asking({ question: `${method}()` });
  const act = Reflect.get(engine, method);
  if (typeof act !== 'function') throw new InputError(`the engine has no method ${method}`);
  act.call(engine);
}

/** An engine that has been given the corpus, and has yet to save it. */
export function built(
  create: Create,
  corpus: Corpus,
  maxPostings: number,
  asking: Asking,
): [Engine, CountingStorage] {
  const disk = new CountingStorage();
  const options = { seed: 1, storage: disk.storage, maxPostings };
  const engine = create(options);
  asking({ question: 'add(…)' });
  for (const document of corpus) add(engine, document);
  return [engine, disk];
}

export function saved(
  create: Create,
  corpus: Corpus,
  maxPostings: number,
  asking: Asking,
): CountingStorage {
  const [engine, disk] = built(create, corpus, maxPostings, asking);
  call(engine, 'save', asking);
  return disk;
}

/** As under `--load`, the storage can only be read. Its traffic is counted from here. */
export function loaded(create: Create, disk: CountingStorage, asking: Asking): Engine {
  // Another index is saved in between, so that nothing but the storage can carry this one.
  saved(create, [{ title: 'Other', words: ['other'] }], 1, asking);
  function refuse(): never {
    throw new Error('a saved index can only be read');
  }
  const options = { seed: 2, storage: { ...disk.storage, append: refuse, remove: refuse } };
  disk.traffic = [];
  const engine = create(options);
  call(engine, 'load', asking);
  return engine;
}
