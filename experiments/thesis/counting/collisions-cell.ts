/** The cell that counts collisions. A table depends only on its keys, so each is fed to it once. */
import { median } from 'simple-statistics';
import { guardHeap } from '../../../shared/heap-guard.ts';
import { statistics } from '../../../shared/statistics.ts';
import { documentsOf, type Source } from '../../harness/source.ts';
import { startStep } from '../../harness/timing.ts';
import { createEngine, VERSIONS, type EngineChoice } from '../../versions.ts';
import {
  MARKER_KEY,
  publishedCollisions,
  tokensOf,
  type BothWays,
  type Way,
} from './published-way.ts';
import { taskOf } from '../../harness/task.ts';

export interface TableCollisions {
  keys: number;
  buckets: number;
  collisions: number;
}

export interface CollisionJob {
  source: Source;
  engines: EngineChoice[];
  seeds: number[];
}

export const COUNT_COLLISIONS = taskOf(import.meta.url, countCollisions);

/** For each engine, the median over the seeds. */
export async function countCollisions(job: CollisionJob): Promise<BothWays<TableCollisions>[]> {
  const tokens = await uniqueTokens(job.source);
  const words = tokens.filter((token) => token !== '');
  const counted = [];
  for (const choice of job.engines) {
    const isRandom = VERSIONS[choice.index].settings.includes('seed');
    const draws = job.seeds.slice(0, isRandom ? undefined : 1).map((seed) => ({ ...choice, seed }));
    counted.push({
      byText: await medianTable(draws, words, 'byText'),
      publishedWay: await medianTable(draws, [...tokens, MARKER_KEY], 'publishedWay'),
    });
  }
  return counted;
}

async function medianTable(
  draws: EngineChoice[],
  keys: string[],
  way: Way,
): Promise<TableCollisions> {
  const counts: number[] = [];
  let m = 0;
  for (const choice of draws) {
    startStep();
    const engine = await createEngine(choice);
    engine.add('', keys);
    const { buckets = 0, collisions = 0 } = statistics(engine.view());
    counts.push(way === 'byText' ? collisions : publishedCollisions(engine.view()));
    m = buckets;
  }
  return { keys: keys.length, buckets: m, collisions: Math.round(median(counts)) };
}

async function uniqueTokens(source: Source): Promise<string[]> {
  const unique = new Set<string>();
  for await (const document of documentsOf(source)) {
    for (const token of tokensOf(document)) unique.add(token);
    guardHeap();
  }
  return [...unique];
}
