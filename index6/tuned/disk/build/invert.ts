/**
 * Turns a segment's text inside out: from "which word stands here?" to "where does this word
 * stand?". It is a counting sort of the places by their words. Cost: O(n + u).
 */
import type { Segment } from './segment.ts';

/** Word w, from 1, stands at `places[bounds[w] … bounds[w + 1])`, in order. */
export interface Inverted {
  places: Int32Array;
  bounds: Int32Array;
}

/** Count each word, add up the counts, and then fill each word's part from its end. */
export function invert({ text, n, parts }: Segment): Inverted {
  const bounds = new Int32Array(parts.records.u + 2);
  const places = new Int32Array(n);
  for (let place = 0; place < n; place++) bounds[text[place]]++;
  for (let word = 1; word < bounds.length; word++) bounds[word] += bounds[word - 1];
  for (let place = n - 1; place >= 0; place--) places[--bounds[text[place]]] = place;
  return { places, bounds };
}

/** Finds the document of a place in O(1) on average, from a table that has it for every 64th. */
export class DocumentFinder {
  private readonly starts: Int32Array;
  private readonly table: Int32Array;

  constructor({ starts, n }: Segment) {
    this.starts = Int32Array.from(starts);
    this.table = new Int32Array((n + 63) >> 6);
    for (let i = 0, document = 0; i < this.table.length; i++)
      this.table[i] = document = this.from(document, i << 6);
  }

  documentAt(place: number): number {
    return this.from(this.table[place >> 6], place);
  }

  private from(document: number, place: number): number {
    while (this.starts[document + 1] <= place) document++;
    return document;
  }
}
