/** How often the graph of a perfect hash is acyclic: measured, and by the theory. */
import type { Random } from '../../../shared/random.ts';
import { KeyGraph, peel } from '../functions/key-graph.ts';

/** Below so many vertices for each key, a large graph of three functions is never acyclic. */
const THRESHOLD_OF_THREE = 1.222;

export interface Chance {
  /** The vertices for each key, once the parts have been raised to a prime. */
  c: number;
  acyclic: number;
}

export function countAcyclic(
  keys: string[],
  r: 2 | 3,
  c: number,
  draws: number,
  random: Random,
): Chance {
  const graph = new KeyGraph(keys, r, c, random);
  let acyclic = 0;
  for (let draw = 0; draw < draws; draw++) {
    graph.redraw();
    if (
      peel(
        keys.map((key) => graph.edgeOf(key)),
        graph.vertices,
      )
    )
      acyclic++;
  }
  return { c: graph.vertices / keys.length, acyclic };
}

/** The limit for many keys and truly random functions. */
export function chanceInTheory(r: 2 | 3, c: number): number {
  if (r === 3) return c > THRESHOLD_OF_THREE ? 1 : 0;
  return c > 2 ? Math.sqrt(1 - (2 / c) ** 2) : 0; // for a graph of two parts
}
