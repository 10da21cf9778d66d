/**
 * The second job of a thread: merges one range of the alphabet from all k segments. A heap has the
 * segment with the smallest word on top. Segments are in corpus order, so a word's lists need only
 * be set end to end. Cost: the bytes, and O(log k) for each word of each segment.
 */
import { EntryWriter, type Mark } from '../coding/entries.ts';
import { PostingsWriter } from '../coding/postings.ts';
import { Writer } from '../coding/writer.ts';
import { append, type Store } from '../file/store.ts';
import { Heap } from '../heap.ts';
import { compare, type Spelled } from '../spelled.ts';
import type { Range } from './ranges.ts';
import { SegmentReader } from './segment-reader.ts';

const WRITE_BYTES = 2 ** 20;

export interface MergeJob {
  range: Range;
  /** The number of words in each document. */
  lengths: Int32Array;
  averageLength: number;
  /** The memory for reading the segments. */
  mostBytes: number;
  /** Where the lists go. */
  store: Store;
}

/** The range's part of the dictionary. Its addresses count from the range's own start. */
export interface Merged {
  store: Store;
  entries: Uint8Array;
  marks: Mark[];
}

export function mergeRange({ range, lengths, averageLength, mostBytes, store }: MergeJob): Merged {
  const heap = openSegments(range, mostBytes);
  const postings = new PostingsWriter(lengths, averageLength);
  const dictionary = new EntryWriter();
  const out = new Writer();
  const spelling = new Writer();
  let written = 0;

  function writeOut(): void {
    append(store, out.written());
    written += out.at;
    out.clear();
  }

  while (heap.size > 0 && (range.to === undefined || compare(heap.top, range.to) < 0)) {
    spelling.clear();
    spelling.copy(heap.top.bytes, 0, heap.top.length);
    const word: Spelled = { bytes: spelling.bytes, length: spelling.at };

    const positionsAt = written + out.at;
    let documents = 0;
    do {
      documents += heap.top.copyList(out, postings);
      if (heap.top.nextWord()) heap.replaceTop(heap.top);
      else heap.removeTop();
      if (out.at >= WRITE_BYTES) writeOut();
    } while (heap.size > 0 && compare(heap.top, word) === 0);

    out.endByte();
    const blocksAt = written + out.at;
    postings.finish(out);
    dictionary.add(word, documents, blocksAt - positionsAt, written + out.at - blocksAt);
  }
  writeOut();
  return { store, entries: dictionary.out.written(), marks: dictionary.marks };
}

/** The segments that have a word in the range or after it, each at the first such word. */
function openSegments({ from, stretches }: Range, mostBytes: number): Heap<SegmentReader> {
  const windowBytes = Math.min(
    Math.max(2 ** 10, Math.floor(mostBytes / stretches.length)),
    2 ** 16,
  );
  const heap = new Heap<SegmentReader>((a, b) => a.precedes(b));
  for (const [number, stretch] of stretches.entries()) {
    const reader = new SegmentReader(stretch, number, windowBytes);
    let hasWord = reader.nextWord();
    for (; hasWord && compare(reader, from) < 0; hasWord = reader.nextWord()) reader.skipList();
    if (hasWord) heap.add(reader);
  }
  return heap;
}
