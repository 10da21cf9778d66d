/**
 * The dictionary's entries, sorted by the bytes of their words:
 *
 *     [ shared | rest | the rest's bytes | documents | bytes of positions | bytes of blocks ]
 *
 * Neighbours start alike, so a word says how many bytes it shares with the one before, and spells
 * only the rest. Every 32nd word shares nothing and gets a mark, from which reading can start. The
 * words' lists lie end to end, so their sizes are enough to tell their addresses.
 */
import { withRoom } from '../../packed/growth.ts';
import type { Spelled } from '../spelled.ts';
import type { ListPlace } from './postings.ts';
import type { Reader } from './reader.ts';
import { Writer } from './writer.ts';

const WORDS_PER_MARK = 32;

/** Where a marked word's entry starts among the entries, and where its list starts. */
export interface Mark {
  entry: number;
  list: number;
}

export class EntryWriter {
  readonly out = new Writer();
  readonly marks: Mark[] = [];
  private readonly previous = new Writer();
  private words = 0;
  private listBytes = 0;

  add(word: Spelled, documents: number, positionBytes: number, blockBytes: number): void {
    const { out, previous } = this;
    if (this.words++ % WORDS_PER_MARK === 0) {
      this.marks.push({ entry: out.at, list: this.listBytes });
      previous.clear();
    }
    const most = Math.min(previous.at, word.length);
    let shared = 0;
    while (shared < most && previous.bytes[shared] === word.bytes[shared]) shared++;

    out.number(shared);
    out.number(word.length - shared);
    out.copy(word.bytes, shared, word.length);
    out.number(documents);
    out.number(positionBytes);
    out.number(blockBytes);

    this.listBytes += positionBytes + blockBytes;
    previous.clear();
    previous.copy(word.bytes, 0, word.length);
  }
}

/** The entry at hand. Reading the next one overwrites it. */
export class Entry implements Spelled, ListPlace {
  bytes: Uint8Array = new Uint8Array(64);
  length = 0;
  shared = 0;
  documents = 0;
  positionsAt = 0;
  blocksAt = 0;
  /** Where the list of the next entry starts. */
  nextList = 0;

  readFrom(reader: Reader): void {
    const shared = (this.shared = reader.number());
    const rest = reader.number();
    const at = reader.take(rest);
    this.length = shared + rest;
    const bytes = (this.bytes = withRoom(this.bytes, this.length));
    const source = reader.window.bytes;
    for (let i = 0; i < rest; i++) bytes[shared + i] = source[at + i];

    this.documents = reader.number();
    this.positionsAt = this.nextList;
    this.blocksAt = this.positionsAt + reader.number();
    this.nextList = this.blocksAt + reader.number();
  }
}
