/** For each stage: a state that is worth seeing, and a sentence on what to try. */
import { stageBefore, type Stage } from '../stages.ts';
import { defaultState, type State } from './address.ts';

export const OPENINGS: Record<Stage, Partial<State> & { tip: string }> = {
  1: {
    at: '60',
    query: 'index',
    tip: 'Press Step to add a word. Then search for “zebra”: to say no, the list must visit every item.',
  },
  2: {
    at: '60',
    query: 'index',
    tip: 'Search for “a”. Index 1 can stop at the first one, but Index 2 must go on to the tail.',
  },
  3: {
    at: '90',
    query: 'list',
    tip: 'Press Step a few times. A word that is known gets no new item, at most one more document.',
  },
  4: {
    at: '110',
    query: 'list',
    tip: 'Press Step to add a word, and see its hash pick a bucket. Then search for “zebra”, and compare what the two sides visit.',
  },
  5: {
    at: '60',
    text: 'colliding',
    tip: 'The text “Colliding words” fills one bucket of Index 4. Change the seed, and see which side moves.',
  },
  6: {
    query: 'hash',
    tip: 'Search for “the”. Its documents are numbers in an array, and the look-up table has their titles.',
  },
  boolean: {
    ask: 'all',
    query: 'a prime',
    tip: 'AND gallops past most of a long list. In the text “Numbers”, compare what “all” and “any” read for “odd cube”.',
  },
  phrases: {
    ask: 'phrase',
    query: 'hash table',
    tip: '@4 means position 4 in that document. Search for “table hash”: the same words, but never in that order.',
  },
  gaps: {
    ask: 'bytes',
    query: 'hash',
    tip: 'A list holds the gaps between its documents, starting from −1. In the text “Numbers”, compare the bytes of “even” and “power”.',
  },
  trie: {
    ask: 'prefix',
    query: 'co',
    tip: 'Type more letters, and see less of the tree visited. Empty the search box to see the whole tree.',
  },
  spelling: {
    ask: 'near',
    query: 'lst',
    tip: 'The search gives up on a branch as soon as it is too far from your word. Allow 2 edits, and see how much more it visits.',
  },
  ranking: {
    ask: 'rank',
    query: 'hash collision',
    tip: '×3 means three times in that document. Add “the” to your search: a common word changes the scores little.',
  },
};

/** The stage stands beside the learner's engine, or else beside the stage that it starts from. */
export function openingOf(stage: Stage, hasYours: boolean): State {
  const { at = 'end', ask = 'search', query = '', text = 'sample' } = OPENINGS[stage];
  const ours = stage === 1 ? [1, 1] : [stageBefore(stage), stage];
  const [left, right] = hasYours ? [stage, 'yours'] : ours;
  return { ...defaultState(hasYours), left: `${left}`, right: `${right}`, at, ask, query, text };
}
