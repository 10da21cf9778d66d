/** The first job of a thread: a chunk of documents becomes a segment, or several if it must. */
import { joinsWords } from '../../../../shared/build.ts';
import { proseOf } from '../../../../shared/corpus/formats/wikitext.ts';
import type { WordRule } from '../../../../shared/words.ts';
import type { Store } from '../file/store.ts';
import { TextPacker, type PackedTexts } from '../texts.ts';
import { titleWords } from '../title-words.ts';
import type { Chunk } from './chunks.ts';
import { writeSegment, type WrittenSegment } from './segment-writer.ts';
import { Segment } from './segment.ts';

export interface IndexJob {
  chunk: Chunk;
  rule: WordRule;
  keepText: boolean;
  /** A segment is written out once it takes this much memory. */
  mostBytes: number;
  store: Store;
}

/** A chunk's part of a field. */
export interface FieldPart {
  segments: WrittenSegment[];
  /** The number of words in each document. */
  lengths: number[];
}

export interface Indexed extends Pick<Chunk, 'share'> {
  words: FieldPart;
  joinedWords: boolean;
  kept?: { titleWords: FieldPart; texts: PackedTexts };
}

export function indexChunk(job: IndexJob): Indexed {
  const { chunk, rule } = job;
  const { ends, titles, isWikitext, share } = chunk;
  const all = Buffer.from(chunk.text.buffer);
  const packer = job.keepText ? new TextPacker() : undefined;
  let joinedWords = false;

  const words = indexField(job, ends[ends.length - 1] >> 2, (segment, i) => {
    const raw = all.subarray(i === 0 ? 0 : ends[i - 1], ends[i]);
    const text = isWikitext[i] ? proseOf(titles[i], raw) : raw;
    joinedWords ||= rule === 'thesis' && joinsWords(text);
    packer?.add(text);
    return segment.add(text, rule);
  });
  const kept = packer && {
    titleWords: indexField(job, 0, (segment, i) => segment.addCut(titleWords(titles[i], rule))),
    texts: packer.finish(),
  };
  return { words, joinedWords, kept, share };
}

/** `add` puts document i of the chunk into a segment, and gives its number of words. */
function indexField(
  { chunk, mostBytes, store }: IndexJob,
  expectedWords: number,
  add: (segment: Segment, i: number) => number,
): FieldPart {
  const part: FieldPart = { segments: [], lengths: [] };
  for (let i = 0; i < chunk.ends.length;) {
    const segment = new Segment(chunk.first + i, expectedWords);
    do part.lengths.push(add(segment, i));
    while (++i < chunk.ends.length && segment.bytes < mostBytes);
    if (segment.n > 0) part.segments.push(writeSegment(segment, store));
  }
  return part;
}
