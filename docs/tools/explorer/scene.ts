/**
 * What a panel shows: a real engine, built as far as one word, and what happened at that word.
 * A scene is plain data, so that it can be made in another thread.
 */
import { ask, type Reply } from '../../../shared/ask.ts';
import type { Engine } from '../../../shared/engine.ts';
import { mistake } from '../../../shared/learner/answers.ts';
import { viewOf } from '../../../shared/learner/view.ts';
import { statistics, type Statistics } from '../../../shared/statistics.ts';
import { walk, type Item, type Structure } from '../../../shared/structure.ts';
import type { TableOptions } from '../../../shared/table-options.ts';
import { filled, modelOf, type Corpus } from '../../../shared/testing/model.ts';
import type { EngineClass } from '../../../shared/terminal/version.ts';
import { wordsOf } from '../../../shared/words.ts';
import { eventOf, type Event } from './events.ts';
import { firstWords } from './text.ts';

/** An item of a list or a chain. */
export interface Box {
  word: string;
  /** Its documents. An array has `null` in the slots that are unused. */
  documents: (number | null)[];
  isArray: boolean;
  /** Whether it is the item of the newest word. */
  isCurrent: boolean;
  isVisited: boolean;
  isHit: boolean;
}

export interface Scene {
  /** A plain list is one chain, and an engine with no view has none. */
  chains: Box[][];
  /** Index 6's look-up table. */
  titles?: string[];
  counts?: Statistics;
  event: Event;
  search?: { reply: Reply; visits: number };
  /** The first wrong answer, among the words so far and those of the query. */
  mistake?: string;
}

export interface Setting {
  options: TableOptions;
  corpus: Corpus;
}

/** Engines cannot go back, so each scene is built from the start. The seed makes it the same table. */
export function sceneAt(Engine: EngineClass, setting: Setting, n: number, query = ''): Scene {
  const corpus = firstWords(setting.corpus, n);
  const word = corpus.at(-1)?.words.at(-1);
  const before = countsAt(Engine, setting, n - 1);
  const engine = filled(new Engine(setting.options), corpus);
  const structure = drawableView(engine);
  const chains = structure ? chainsOf(structure) : [];
  const items = chains.flat();
  const counts = structure && statistics(structure);
  const current = items.findLast((item) => item.word === word);
  const bucket = chains.findIndex((chain) => current !== undefined && chain.includes(current));

  const asked = wordsOf(query);
  const wrong = firstMistake(engine, corpus, asked);
  const { reply, visited } = watch(engine, items, query);
  const boxOf = (item: Item): Box => ({
    word: item.word,
    documents: documentsOf(item),
    isArray: 'count' in item,
    isCurrent: item === current,
    isVisited: visited.has(item),
    isHit: visited.has(item) && asked.includes(item.word),
  });
  return {
    chains: chains.map((chain) => chain.map(boxOf)),
    titles:
      structure?.kind === 'look-up table'
        ? Array.from(structure.titles, (t) => t ?? '')
        : undefined,
    counts,
    event: eventOf(word, bucket, before, counts),
    search: reply && { reply, visits: visited.size },
    mistake: wrong,
  };
}

/** The first word after the nth at which a table has such an event. */
export function nextEvent(
  Engine: EngineClass,
  setting: Setting,
  kind: Event['kind'],
  n: number,
): number | undefined {
  const words = setting.corpus.flatMap(({ words }) => words);
  let before = countsAt(Engine, setting, n);
  while (before?.buckets !== undefined && n < words.length) {
    const now = countsAt(Engine, setting, ++n);
    if (eventOf(words[n - 1], 0, before, now).kind === kind) return n;
    before = now;
  }
  return undefined;
}

function countsAt(Engine: EngineClass, setting: Setting, n: number): Statistics | undefined {
  const engine = filled(new Engine(setting.options), firstWords(setting.corpus, n));
  const structure = drawableView(engine);
  return structure && statistics(structure);
}

function drawableView(engine: Engine): Structure | undefined {
  const structure = viewOf(engine);
  return structure?.kind === 'packed' ? undefined : structure;
}

function chainsOf(structure: Structure): Item[][] {
  if ('buckets' in structure) return structure.buckets.map((head) => [...walk<Item>(head)]);
  return 'head' in structure ? [[...walk<Item>(structure.head)]] : [];
}

function documentsOf(item: Item): Box['documents'] {
  if ('count' in item) return Array.from(item.docs, (id, i) => (i < item.count ? id : null));
  if ('gaps' in item) return item.gaps.numbers();
  return ('docs' in item ? [...walk(item.docs)] : [item]).map(({ document }) => document.id);
}

function firstMistake(engine: Engine, corpus: Corpus, asked: string[]): string | undefined {
  const model = modelOf(corpus);
  for (const word of [...asked, ...model.keys()]) {
    const problem = mistake(word, engine.search(word), model.get(word) ?? []);
    if (problem !== undefined) return problem;
  }
  return undefined;
}

/** Runs the engine's own search, with a getter on every item that notes when its word is read. */
function watch(
  engine: Engine,
  items: Item[],
  query: string,
): { reply?: Reply; visited: Set<Item> } {
  if (query.trim() === '') return { visited: new Set() };
  const reads: Item[] = [];
  for (const item of items) {
    const { word } = item;
    // An item that is frozen refuses, and its visits go unseen.
    Reflect.defineProperty(item, 'word', {
      get() {
        reads.push(item);
        return word;
      },
    });
  }
  return { reply: ask(engine, query), visited: new Set(reads) };
}
