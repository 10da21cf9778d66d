/** What a panel shows: a real engine, built as far as one word, and what happened at that word. */
import type { EngineClass } from '../../../shared/version.ts';
import { ask, type Reply } from '../../../shared/ask.ts';
import { filled, type Corpus } from '../../../shared/testing/model.ts';
import type { Engine } from '../../../shared/engine.ts';
import { statistics, type Statistics } from '../../../shared/statistics.ts';
import { walk, type Item, type Structure } from '../../../shared/structure.ts';
import type { TableOptions } from '../../../shared/table-options.ts';
import { wordsOf } from '../../../shared/words.ts';
import { firstWords } from './text.ts';

export interface Scene {
  structure: Structure;
  /** A plain list is one chain. */
  chains: Item[][];
  counts: Statistics;
  /** The item of the newest word. */
  current?: Item;
  event: { kind: 'start' | 'new' | 'repeat' | 'collision' | 'doubling'; text: string };
  search?: { reply: Reply; words: string[]; visited: Set<Item>; visits: number };
}

export interface Setting {
  Engine: EngineClass;
  options: TableOptions;
  corpus: Corpus;
}

/** Engines cannot go back, so each scene is built from the start. The seed makes it the same table. */
export function sceneAt({ Engine, options, corpus }: Setting, n: number, query = ''): Scene {
  const [before, engine] = [n - 1, n].map((words) =>
    filled(new Engine(options), firstWords(corpus, words)),
  );
  const structure = engine.view();
  const chains = chainsOf(structure);
  const word = firstWords(corpus, n).at(-1)?.words.at(-1);
  const current = chains.flat().findLast((item) => item.word === word);
  const counts = statistics(structure);
  const bucket = chains.findIndex((chain) => current !== undefined && chain.includes(current));
  const event = eventOf(word, bucket, statistics(before.view()), counts);
  return {
    structure,
    chains,
    counts,
    current,
    event,
    search: query.trim() === '' ? undefined : watch(engine, chains.flat(), query),
  };
}

function chainsOf(structure: Structure): Item[][] {
  if ('buckets' in structure) return structure.buckets.map((head) => [...walk<Item>(head)]);
  return 'head' in structure ? [[...walk<Item>(structure.head)]] : [];
}

function eventOf(
  word: string | undefined,
  bucket: number,
  before: Statistics,
  now: Statistics,
): Scene['event'] {
  if (word === undefined) return { kind: 'start', text: 'Nothing has been added yet.' };
  const say = (kind: Scene['event']['kind'], text: string): Scene['event'] => ({
    kind,
    text: `“${word}” ${text}`,
  });
  if (now.uniqueWords === undefined)
    return say('new', 'goes to the tail, whether or not it is there already.');
  if (now.uniqueWords === before.uniqueWords) {
    return say(
      'repeat',
      now.postings === before.postings
        ? 'is known, and so is this document.'
        : 'is known, and gets one more document.',
    );
  }
  if (now.buckets === undefined)
    return say('new', `is new, which took ${before.uniqueWords} comparisons to find out.`);
  if (now.buckets !== before.buckets)
    return say('doubling', `fills the table, which doubles to ${now.buckets} buckets.`);
  if (now.collisions !== before.collisions)
    return say('collision', `is new, and collides in bucket ${bucket}.`);
  return say('new', `is new, and has bucket ${bucket} to itself.`);
}

/** Runs the engine's own search, with a getter on every item that notes when its word is read. */
function watch(engine: Engine, items: Item[], query: string): Scene['search'] {
  const reads: Item[] = [];
  for (const item of items) {
    const { word } = item;
    Object.defineProperty(item, 'word', {
      get() {
        reads.push(item);
        return word;
      },
    });
  }
  const reply = ask(engine, query);
  return { reply, words: wordsOf(query), visited: new Set(reads), visits: reads.length };
}
