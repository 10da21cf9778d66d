/** The list of versions. Whatever puts them side by side starts here. */
import { Index1 } from '../index1/engine.ts';
import { Index2 } from '../index2/engine.ts';
import { Index3 } from '../index3/engine.ts';
import { Index4 } from '../index4/engine.ts';
import { Index5 } from '../index5/engine.ts';
import { Index6 } from '../index6/engine.ts';
import type { Engine } from '../shared/engine.ts';
import type { TableOptions } from '../shared/table-options.ts';

/** What `--index` takes. */
export const VERSION_IDS = ['1', '2', '3', '4', '5', '6'] as const;
export type VersionId = (typeof VERSION_IDS)[number];

export interface Version {
  name: string;
  structure: string;
  /** The settings that it has a use for. */
  settings: (keyof TableOptions)[];
  Engine: new (options: TableOptions) => Engine;
}

export const VERSIONS: Record<VersionId, Version> = {
  1: { name: 'Index 1', structure: 'list of every word', settings: [], Engine: Index1 },
  2: { name: 'Index 2', structure: 'the same list', settings: [], Engine: Index2 },
  3: { name: 'Index 3', structure: 'list of unique words', settings: [], Engine: Index3 },
  4: { name: 'Index 4', structure: "table, Java's hash", settings: ['maxLoad'], Engine: Index4 },
  5: {
    name: 'Index 5',
    structure: 'table, random hash',
    settings: ['maxLoad', 'hash', 'seed'],
    Engine: Index5,
  },
  6: {
    name: 'Index 6',
    structure: 'table of arrays',
    settings: ['maxLoad', 'hash', 'seed'],
    Engine: Index6,
  },
};

/** A version and its settings: all that it takes to make an engine, in any process. */
export interface EngineChoice extends TableOptions {
  index: VersionId;
}

export function createEngine({ index, ...options }: EngineChoice): Engine {
  return new VERSIONS[index].Engine(options);
}
