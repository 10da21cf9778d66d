/** Who takes part in the benchmarks. */
import type { Build } from './contender.ts';

interface Contender {
  /** The npm package that it needs. */
  library?: string;
  /** What it does beyond saying which documents hold a word. */
  doesMore: string;
  load: () => Promise<{ build: Build }>;
}

export const CONTENDERS = {
  Packed: { doesMore: '', load: () => import('./packed.ts') },
  Ours: { doesMore: 'positions, ranking', load: () => import('./query-index.ts') },
  Map: { doesMore: '', load: () => import('./map.ts') },
  FlexSearch: {
    library: 'flexsearch',
    doesMore: 'removal; ranking is off',
    load: () => import('./flexsearch.ts'),
  },
  'FlexSearch for prefixes': {
    library: 'flexsearch',
    doesMore: 'removal; ranking is off',
    load: async () => ({ build: (await import('./flexsearch.ts')).buildForPrefixes }),
  },
  MiniSearch: {
    library: 'minisearch',
    doesMore: 'ranking, prefix and fuzzy search',
    load: () => import('./minisearch.ts'),
  },
  Orama: {
    library: '@orama/orama',
    doesMore: 'ranking, fuzzy search, stores the text',
    load: () => import('./orama.ts'),
  },
  Lunr: {
    library: 'lunr',
    doesMore: 'ranking, wildcards, fuzzy search',
    load: () => import('./lunr.ts'),
  },
} satisfies Record<string, Contender>;

export type ContenderName = keyof typeof CONTENDERS;

export function libraryOf(name: ContenderName): string | undefined {
  return (CONTENDERS[name] as Contender).library;
}
