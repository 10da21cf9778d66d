/**
 * `"albert einstein"` is an AND twice over: of the words' documents, and within each such document
 * of their positions. Cost: the first AND, and at most the positions in the documents that it finds.
 */
import { END, type Cursor } from '../disk/cursor.ts';
import type { WordCursor } from '../disk/word-cursor.ts';
import { And, Filter } from './boolean.ts';

/** `lengths` has the number of words in each document. */
export function phraseCursor(words: WordCursor[], lengths: Int32Array): Cursor {
  // The places of the words in the phrase. The rarest word comes first, since it rules out most.
  const offsets = words.map((_, i) => i).sort((i, j) => words[i].size - words[j].size);
  return new Filter(new And(words), () => {
    const positions = offsets.map((offset) => words[offset].positions(lengths));
    return lineUp(positions, offsets);
  });
}

/** Whether there is a start such that each cursor has the position `start + offset`. */
function lineUp(positions: Cursor[], offsets: number[]): boolean {
  for (let i = 0, start = 0; i < positions.length;) {
    const position = positions[i].seek(start + offsets[i]);
    if (position === END) return false;
    const fits = i === 0 || position === start + offsets[i];
    start = position - offsets[i];
    i = fits ? i + 1 : 0;
  }
  return true;
}
