/** The view of an engine that need not have one. */
import type { Engine } from '../engine.ts';
import type { Structure } from '../structure.ts';

const KINDS: Structure['kind'][] = [
  'every word',
  'unique words',
  'hash table',
  'look-up table',
  'packed',
];

/** A trie or an open table is none of the kinds that we can walk, and counts as no view. */
export function viewOf(engine: Partial<Pick<Engine, 'view'>>): Structure | undefined {
  const view = engine.view?.();
  return view && KINDS.includes(view.kind) ? view : undefined;
}
