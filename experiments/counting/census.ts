/** The cells that count. Each feeds real engines twice: by the thesis's text, and as it did. */
import { median } from 'simple-statistics';
import { addDocuments } from '../../shared/build.ts';
import type { Engine } from '../../shared/engine.ts';
import { guardHeap } from '../../shared/heap-guard.ts';
import { statistics } from '../../shared/statistics.ts';
import { documentsOf, type Source } from '../harness/source.ts';
import { startStep } from '../harness/timing.ts';
import { createEngine, VERSIONS, type EngineChoice } from '../versions.ts';
import { MARKER_KEY, publishedCollisions, titleKey, tokensOf } from './published-way.ts';

export interface BothWays<T> {
  byText: T;
  publishedWay: T;
}

export interface Counts {
  words: number;
  documents: number;
  uniqueWords: number;
  postings: number;
  buckets: number;
}

export interface TableCollisions {
  keys: number;
  buckets: number;
  collisions: number;
}

export async function countWords(source: Source): Promise<number> {
  return (await addDocuments(createEngine({ index: '6' }), documentsOf(source), source)).words;
}

export async function census(source: Source): Promise<BothWays<Counts>> {
  return { byText: await countByText(source), publishedWay: await countPublishedWay(source) };
}

async function countByText(source: Source): Promise<Counts> {
  const engine = createEngine({ index: '6' });
  const { words, documents } = await addDocuments(engine, documentsOf(source), source);
  return { words, documents, ...sizeOf(engine) };
}

async function countPublishedWay(source: Source): Promise<Counts> {
  globalThis.gc?.();
  const engine = createEngine({ index: '6' });
  let [words, documents] = [0, 0];
  for await (const document of documentsOf(source)) {
    const tokens = tokensOf(document);
    engine.add(document.title, [titleKey(document), ...tokens]);
    words += tokens.length + 1; // the end marker
    documents++;
    guardHeap();
  }
  engine.add('', [MARKER_KEY]);
  return { words, documents, ...sizeOf(engine) };
}

function sizeOf(engine: Engine): Omit<Counts, 'words' | 'documents'> {
  const { uniqueWords = 0, postings = 0, buckets = 0 } = statistics(engine.view());
  return { uniqueWords, postings, buckets };
}

export interface CollisionJob {
  source: Source;
  engines: EngineChoice[];
  seeds: number[];
}

/** For each engine, the median over the seeds. A table depends only on its keys, so each is fed once. */
export async function countCollisions({
  source,
  engines,
  seeds,
}: CollisionJob): Promise<BothWays<TableCollisions>[]> {
  const tokens = await uniqueTokens(source);
  const words = tokens.filter((token) => token !== '');

  function count(
    choice: EngineChoice,
    keys: string[],
    way: keyof BothWays<unknown>,
  ): TableCollisions {
    const isRandom = VERSIONS[choice.index].settings.includes('seed');
    const tables = seeds.slice(0, isRandom ? undefined : 1).map((seed) => {
      startStep();
      const engine = createEngine({ ...choice, seed });
      engine.add('', keys);
      const { buckets = 0, collisions = 0 } = statistics(engine.view());
      return {
        buckets,
        collisions: way === 'byText' ? collisions : publishedCollisions(engine.view()),
      };
    });
    const collisions = Math.round(median(tables.map((table) => table.collisions)));
    return { keys: keys.length, buckets: tables[0].buckets, collisions };
  }

  return engines.map((choice) => ({
    byText: count(choice, words, 'byText'),
    publishedWay: count(choice, [...tokens, MARKER_KEY], 'publishedWay'),
  }));
}

async function uniqueTokens(source: Source): Promise<string[]> {
  const unique = new Set<string>();
  for await (const document of documentsOf(source)) {
    for (const token of tokensOf(document)) unique.add(token);
    guardHeap();
  }
  return [...unique];
}
