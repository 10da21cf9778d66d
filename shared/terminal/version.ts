/** What a command needs to know of a version. The list of them stands above the engines. */
import type { Engine } from '../engine.ts';
import type { TableOptions } from '../table-options.ts';

export type EngineClass = new (options: TableOptions) => Engine;

export interface Version {
  name: string;
  structure: string;
  /** The settings that it has a use for. */
  settings: (keyof TableOptions)[];
  /** A search needs one version, and starts sooner for not loading the rest. */
  load: () => Promise<EngineClass>;
}
