/** The cell that counts collisions. A table depends only on its keys, so each is fed to it once. */
import { median } from 'simple-statistics';
import { guardHeap } from '../../../shared/system/heap-guard.ts';
import { statistics } from '../../../shared/statistics.ts';
import type { EngineClass } from '../../../shared/terminal/version.ts';
import { versionOf, type Choice } from '../../harness/entrants.ts';
import { documentsOf, type Source } from '../../harness/source.ts';
import { startStep } from '../../harness/timing.ts';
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
  engines: Choice[];
  seeds: number[];
}

export const COUNT_COLLISIONS = taskOf(import.meta.url, countCollisions);

/** For each engine, the median over the seeds. */
export async function countCollisions(job: CollisionJob): Promise<BothWays<TableCollisions>[]> {
  const tokens = await uniqueTokens(job.source);
  const words = tokens.filter((token) => token !== '');
  const counted = [];
  for (const choice of job.engines) {
    const { settings, load } = versionOf(choice.index);
    const Engine = await load();
    const isRandom = settings.includes('seed');
    const draws = job.seeds.slice(0, isRandom ? undefined : 1).map((seed) => ({ ...choice, seed }));
    counted.push({
      byText: medianTable(Engine, draws, words, 'byText'),
      publishedWay: medianTable(Engine, draws, [...tokens, MARKER_KEY], 'publishedWay'),
    });
  }
  return counted;
}

function medianTable(
  Engine: EngineClass,
  draws: Choice[],
  keys: string[],
  way: Way,
): TableCollisions {
  const counts: number[] = [];
  let m = 0;
  for (const choice of draws) {
    startStep('build');
    const engine = new Engine(choice);
    engine.add('', keys.values());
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
