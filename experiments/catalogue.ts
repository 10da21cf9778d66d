/** Every experiment, one a line, in the order in which a run takes them. */
import type { Experiment } from './harness/experiment.ts';

export const EXPERIMENTS: Experiment[] = [
  (await import('./thesis/counts.ts')).counts,
  (await import('./thesis/build-time.ts')).buildTime,
  (await import('./thesis/search-time.ts')).searchTime,
  (await import('./thesis/collisions.ts')).collisions,
  (await import('./thesis/load-factor.ts')).loadFactor,
  (await import('./thesis/hash-time.ts')).hashTime,
  (await import('./thesis/memory.ts')).memory,
  (await import('./thesis/complexity.ts')).complexity,
  (await import('./hashing/longest-chain.ts')).longestChain,
  (await import('./hashing/hash-quality.ts')).hashQuality,
  (await import('./hashing/universality.ts')).universality,
  (await import('./hashing/adversary.ts')).adversary,
  (await import('./hashing/perfect-hash.ts')).perfectHash,
  (await import('./hashing/look-ups.ts')).lookUps,
  (await import('./performance/peers.ts')).peers,
  (await import('./performance/lucene.ts')).lucene,
  (await import('./performance/scale.ts')).scale,
  (await import('./performance/queries.ts')).queries,
  (await import('./performance/relevance.ts')).relevance,
  (await import('./performance/find.ts')).find,
];
