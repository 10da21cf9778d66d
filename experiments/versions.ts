/** The list of versions and steps. Whatever puts them side by side starts here. */
import type { Engine } from '../shared/engine.ts';
import type { Step } from '../shared/learner/steps.ts';
import type { TableOptions } from '../shared/table-options.ts';
import type { Version } from '../shared/terminal/version.ts';

/** The versions that are measured unless others are named. A step is measured only by name. */
export const VERSION_IDS = ['1', '2', '3', '4', '5', '6', 'packed'] as const;
export type VersionId = (typeof VERSION_IDS)[number] | Step;

export const VERSIONS: Record<VersionId, Version> = {
  1: {
    name: 'Index 1',
    structure: 'list of every word',
    settings: [],
    load: async () => (await import('../index1/engine.ts')).Index1,
  },
  2: {
    name: 'Index 2',
    structure: 'the same list',
    settings: [],
    load: async () => (await import('../index2/engine.ts')).Index2,
  },
  3: {
    name: 'Index 3',
    structure: 'list of unique words',
    settings: [],
    load: async () => (await import('../index3/engine.ts')).Index3,
  },
  4: {
    name: 'Index 4',
    structure: "table, Java's hash",
    settings: ['maxLoad'],
    load: async () => (await import('../index4/engine.ts')).Index4,
  },
  5: {
    name: 'Index 5',
    structure: 'table, random hash',
    settings: ['maxLoad', 'hash', 'seed'],
    load: async () => (await import('../index5/engine.ts')).Index5,
  },
  6: {
    name: 'Index 6',
    structure: 'table of arrays',
    settings: ['maxLoad', 'hash', 'seed'],
    load: async () => (await import('../index6/engine.ts')).Index6,
  },
  boolean: {
    name: 'Boolean',
    structure: 'sorted arrays',
    settings: ['maxLoad', 'hash', 'seed'],
    load: async () => (await import('../index6/steps/boolean/engine.ts')).BooleanIndex,
  },
  phrases: {
    name: 'Phrases',
    structure: 'arrays of positions',
    settings: ['maxLoad', 'hash', 'seed'],
    load: async () => (await import('../index6/steps/phrases/engine.ts')).PhraseIndex,
  },
  gaps: {
    name: 'Gaps',
    structure: 'table of gaps',
    settings: ['maxLoad', 'hash', 'seed'],
    load: async () => (await import('../index6/steps/gaps/engine.ts')).GapIndex,
  },
  trie: {
    name: 'Trie',
    structure: 'tree of letters',
    settings: [],
    load: async () => (await import('../index6/steps/trie/engine.ts')).TrieIndex,
  },
  spelling: {
    name: 'Spelling',
    structure: 'tree of letters',
    settings: [],
    load: async () => (await import('../index6/steps/spelling/engine.ts')).SpellingIndex,
  },
  ranking: {
    name: 'Ranking',
    structure: 'arrays of counts',
    settings: ['maxLoad', 'hash', 'seed'],
    load: async () => (await import('../index6/steps/ranking/engine.ts')).RankingIndex,
  },
  packed: {
    name: 'Packed',
    structure: 'a few large arrays',
    settings: ['maxLoad', 'seed'],
    load: async () => (await import('../index6/tuned/packed/engine.ts')).PackedIndex,
  },
};

/** A version and its settings: all that it takes to make an engine, in any process. */
export interface EngineChoice extends TableOptions {
  index: VersionId;
}

export async function createEngine({ index, ...options }: EngineChoice): Promise<Engine> {
  const Engine = await VERSIONS[index].load();
  return new Engine(options);
}
