/** The first job of a thread: a chunk of documents becomes a segment, or several if it must. */
import { joinsWords } from '../../../../shared/build.ts';
import { proseOf } from '../../../../shared/corpus/formats/wikitext.ts';
import type { WordRule } from '../../../../shared/words.ts';
import type { Store } from '../file/store.ts';
import type { Chunk } from './chunks.ts';
import { writeSegment, type WrittenSegment } from './segment-writer.ts';
import { Segment } from './segment.ts';

export interface IndexJob {
  chunk: Chunk;
  rule: WordRule;
  /** A segment is written out once it takes this much memory. */
  mostBytes: number;
  store: Store;
}

export interface Indexed extends Pick<Chunk, 'share'> {
  segments: WrittenSegment[];
  /** The number of words in each document. */
  lengths: number[];
  joinedWords: boolean;
}

export function indexChunk({ chunk, rule, mostBytes, store }: IndexJob): Indexed {
  const { first, ends, titles, isWikitext, share } = chunk;
  const all = Buffer.from(chunk.text.buffer);
  const indexed: Indexed = { segments: [], lengths: [], joinedWords: false, share };

  for (let i = 0; i < ends.length;) {
    const segment = new Segment(first + i, ends[ends.length - 1] >> 2);
    do {
      const raw = all.subarray(ends[i - 1] ?? 0, ends[i]);
      const text = isWikitext[i] ? proseOf(titles[i], raw) : raw;
      indexed.lengths.push(segment.add(text, rule));
      indexed.joinedWords ||= rule === 'thesis' && joinsWords(text);
    } while (++i < ends.length && segment.bytes < mostBytes);
    if (segment.n > 0) indexed.segments.push(writeSegment(segment, store));
  }
  return indexed;
}
