/**
 * The random graph behind a perfect hash. Each of r functions has p vertices of its own, and a key
 * is the edge that joins the r vertices that they give it.
 */
import type { Random } from '../../../shared/random.ts';
import { DotProductFamily } from './dot-product.ts';
import { itemsOf, LEAST_PRIME } from './word-items.ts';

/** An edge, and the vertex that no other edge touched when it was removed. */
export interface Peeled {
  edge: number;
  leaf: number;
}

export class KeyGraph {
  readonly vertices: number;
  private readonly family: DotProductFamily;
  private readonly longest: number;

  /** A graph with about c vertices for each key. */
  constructor(
    keys: readonly string[],
    private readonly r: number,
    c: number,
    private readonly random: Random,
  ) {
    this.longest = keys.reduce((most, key) => Math.max(most, itemsOf(key).length), 0);
    const prime = Math.max(LEAST_PRIME, Math.ceil((c * keys.length) / r));
    this.family = new DotProductFamily({
      functions: r,
      items: this.longest + 1,
      prime,
      source: random,
    });
    this.vertices = r * this.family.p;
  }

  redraw(): void {
    this.family.reseed(this.random);
  }

  /** A word's vertices, or none if it is longer than every key. */
  edgeOf(word: string): number[] {
    const { family } = this;
    const items = itemsOf(word);
    if (items.length > this.longest) return [];
    // A dot product is linear, and on keys such as 10, 11, 20 and 21 that closes cycles far more
    // often than chance would. One more item, which is no linear function of the rest, prevents it.
    items.push(1 + (scramble(items) % (family.p - 1)));
    const edge: number[] = [];
    for (let i = 0; i < this.r; i++) edge.push(i * family.p + family.hash(i, items));
    return edge;
  }
}

function scramble(items: number[]): number {
  let h = 0;
  for (const item of items) h = Math.imul(h ^ (h >>> 15) ^ item, 0x9e3779b1);
  return h >>> 2;
}

/**
 * Removes an edge that has a vertex to itself, for as long as there is one. The graph is acyclic
 * just when that removes them all. Each edge is removed once, so it takes linear time.
 * @returns the edges in the order of their removal, or `undefined` if a cycle is left
 */
export function peel(edges: number[][], vertices: number): Peeled[] | undefined {
  const degree = new Int32Array(vertices);
  // The xor of a vertex's edges is all that we need: when one is left, it is that one.
  const xor = new Int32Array(vertices);
  edges.forEach((ends, edge) => {
    for (const v of ends) {
      degree[v]++;
      xor[v] ^= edge;
    }
  });

  const order: Peeled[] = [];
  const leaves = [...degree.keys()].filter((v) => degree[v] === 1);
  for (const leaf of leaves) {
    if (degree[leaf] === 0) continue;
    const edge = xor[leaf];
    order.push({ edge, leaf });
    for (const v of edges[edge]) {
      xor[v] ^= edge;
      if (--degree[v] === 1) leaves.push(v);
    }
  }
  return order.length === edges.length ? order : undefined;
}
