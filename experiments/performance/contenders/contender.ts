/** What a contender in the benchmarks must do. */
import type { Document } from '../../../shared/engine.ts';
import type { Source } from '../../harness/source.ts';

/** Each search takes text as a user types it, and lists every document that matches. */
export interface Searches {
  word(query: string): Document[];
  and?(first: string, second: string): Document[];
  or?(first: string, second: string): Document[];
  prefix?(start: string): Document[];
  substring?(fragment: string): Document[];
}

/** Indexes a corpus. It is told when prefixes are wanted, since those can cost it extra. */
export type Build = (source: Source, withPrefixes: boolean) => Promise<Searches>;
