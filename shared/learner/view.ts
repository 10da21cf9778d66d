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

/** A structure of the learner's own is none of the kinds that we can walk, and counts as no view. */
export function viewOf(engine: Partial<Pick<Engine, 'view'>>): Structure | undefined {
  const view = engine.view?.();
  return view && (KINDS.includes(view.kind) || isShapedLikeOurs(view)) ? view : undefined;
}

/** A learner may well call a view `trie` or `gaps`, and mean another shape than that of our step. */
function isShapedLikeOurs(view: Structure): boolean {
  if (view.kind === 'trie')
    return view.root?.letter === '' && view.root.item !== undefined && 'next' in view.root;
  if (view.kind !== 'gaps' || !Array.isArray(view.buckets)) return false;
  return view.buckets.every((item) => !item || typeof item.gaps?.numbers === 'function');
}
