/** What a contender in the benchmarks must do. */
import type { Document } from '../../../shared/engine.ts';
import type { Source } from '../../harness/source.ts';

export type SearchKind = 'word' | 'and' | 'or' | 'prefix' | 'substring';

/** Each search takes words as a user types them, and lists every document that matches. */
export type Searches = Partial<Record<SearchKind, (words: string[]) => Document[]>>;

export type Build = (source: Source) => Promise<Searches>;
