/** What a contender in the benchmarks must do, and who they are. */
import type { Document } from '../../../shared/engine.ts';
import type { Source } from '../../harness/source.ts';

/** Each search takes text as a user types it, and lists every document that matches. */
export interface Searches {
  word(query: string): Document[];
  and?(first: string, second: string): Document[];
  or?(first: string, second: string): Document[];
  prefix?(start: string): Document[];
  substring?(fragment: string): Document[];
  /** The same as `substring`, by looking at every word. */
  scan?(fragment: string): Document[];
}

/** Indexes a corpus. It is told when prefixes are wanted, since those can cost it extra. */
export type Build = (source: Source, withPrefixes: boolean) => Promise<Searches & Cache>;

interface Cache {
  /** Empties its cache of answers, if it has one. */
  forget?(): void;
}

interface Contender {
  /** The npm package that it needs. */
  library?: string;
  /** What it does beyond saying which documents hold a word. */
  doesMore: string;
  load: () => Promise<{ build: Build }>;
}

export const CONTENDERS = {
  Packed: { doesMore: '', load: () => import('./packed.ts') },
  'Packed, with queries': { doesMore: '', load: () => import('./packed-queries.ts') },
  Map: { doesMore: '', load: () => import('./map.ts') },
  FlexSearch: {
    library: 'flexsearch',
    doesMore: 'removal; ranking is off',
    load: () => import('./flexsearch.ts'),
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
