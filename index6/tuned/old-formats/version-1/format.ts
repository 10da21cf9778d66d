/** What the writer and the reader of version 1 agree on. The format is in docs/old-formats.md. */
import type { Summary } from '../../../../shared/build.ts';
import type { Places } from './survey.ts';
import type { WordRule } from '../../../../shared/words.ts';
import type { PackedIndex } from '../../packed/engine.ts';

export const VERSION = 1;

/** The arrays in the order in which they are stored, and their types. The pool's pages follow. */
export const SECTIONS = {
  buckets: Int32Array,
  records: Int32Array,
  rests: Int32Array,
  heads: Int32Array,
  titleBounds: Int32Array,
  titleBytes: Uint8Array,
  offsets: Float64Array,
  lengths: Int32Array,
  checksums: Int32Array,
};
export type SectionName = keyof typeof SECTIONS;
export const SECTION_NAMES = Object.keys(SECTIONS) as SectionName[];

export interface Header extends Pick<Places, 'encoding' | 'files'> {
  rule: WordRule;
  summary: Summary;
  maxLoad: number;
  seeds: number[];
  /** Where the corpus was: in full, and seen from the saved file. The sample has `null`. */
  corpus: { absolute: string; relative: string } | null;
  bytes: Record<SectionName | 'pool', number>;
}

export interface Contents {
  engine: PackedIndex;
  rule: WordRule;
  summary: Summary;
  places: Places;
}

/** An array's own memory, in pieces that any system call can take. */
export function* piecesOf({
  buffer,
  byteOffset,
  byteLength,
}: ArrayBufferView): Generator<Uint8Array> {
  const PIECE = 2 ** 24;
  for (let at = 0; at < byteLength; at += PIECE) {
    yield new Uint8Array(buffer, byteOffset + at, Math.min(PIECE, byteLength - at));
  }
}
