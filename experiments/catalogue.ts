/** Every experiment, in the order in which a run takes them. */
import { adversary } from './adversary.ts';
import { buildTime } from './build-time.ts';
import { collisions } from './collisions.ts';
import { complexity } from './complexity.ts';
import { counts } from './counts.ts';
import type { Experiment } from './harness/experiment.ts';
import { hashQuality } from './hash-quality.ts';
import { hashTime } from './hash-time.ts';
import { loadFactor } from './load-factor.ts';
import { memory } from './memory.ts';
import { peers } from './peers.ts';
import { perfectHash } from './perfect-hash.ts';
import { queries } from './queries.ts';
import { scale } from './scale.ts';
import { searchTime } from './search-time.ts';
import { universality } from './universality.ts';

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
