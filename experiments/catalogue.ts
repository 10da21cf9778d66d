/** Every experiment, in the order in which a run takes them. */
import { adversary } from './hashing/adversary.ts';
import { buildTime } from './thesis/build-time.ts';
import { collisions } from './thesis/collisions.ts';
import { complexity } from './thesis/complexity.ts';
import { counts } from './thesis/counts.ts';
import type { Experiment } from './harness/experiment.ts';
import { hashQuality } from './hashing/hash-quality.ts';
import { hashTime } from './thesis/hash-time.ts';
import { loadFactor } from './thesis/load-factor.ts';
import { memory } from './thesis/memory.ts';
import { peers } from './performance/peers.ts';
import { perfectHash } from './hashing/perfect-hash.ts';
import { queries } from './performance/queries.ts';
import { scale } from './performance/scale.ts';
import { searchTime } from './thesis/search-time.ts';
import { universality } from './hashing/universality.ts';

export const EXPERIMENTS: Experiment[] = [
  counts,
  buildTime,
  searchTime,
  collisions,
  loadFactor,
  hashTime,
  memory,
  complexity,
  hashQuality,
  universality,
  adversary,
  perfectHash,
  peers,
  scale,
  queries,
];
