/** Every experiment, in the order in which a run takes them. */
import { buildTime } from './build-time.ts';
import { collisions } from './collisions.ts';
import { complexity } from './complexity.ts';
import { counts } from './counts.ts';
import type { Experiment } from './harness/experiment.ts';
import { hashTime } from './hash-time.ts';
import { loadFactor } from './load-factor.ts';
import { memory } from './memory.ts';
import { peers } from './peers.ts';
import { searchTime } from './search-time.ts';

export const EXPERIMENTS: Experiment[] = [
  counts,
  buildTime,
  searchTime,
  collisions,
  loadFactor,
  hashTime,
  memory,
  complexity,
  peers,
];
