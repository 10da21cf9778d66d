/** The look-up table of titles: all their bytes end to end, and where each one ends. */
import type { Document } from '../../../shared/engine.ts';
import { checkCapacity, withRoom } from './growth.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export class Titles {
  /** A document becomes an object the first time that a search lists it, and stays one. */
  private readonly listed: (Document | undefined)[];

  constructor(
    private bytes: Uint8Array = new Uint8Array(0),
    /** Title i is `bytes[bounds[i] … bounds[i + 1])`. */
    private bounds: Int32Array = new Int32Array(1),
  ) {
    this.listed = new Array<Document | undefined>(bounds.length - 1).fill(undefined);
  }

  /** d: the number of documents. */
  get count(): number {
    return this.listed.length;
  }

  /** Stores a title, and returns its document's number. */
  add(title: string): number {
    const id = this.count;
    const start = this.bounds[id];
    const end = start + Buffer.byteLength(title);
    checkCapacity('documents', id + 1);
    checkCapacity('bytes of titles', end);

    this.bytes = withRoom(this.bytes, end);
    this.bounds = withRoom(this.bounds, id + 2);
    encoder.encodeInto(title, this.bytes.subarray(start, end));
    this.bounds[id + 1] = end;
    this.listed.push(undefined);
    return id;
  }

  /** The documents with the first `count` of these numbers. */
  documents(ids: Int32Array, count = ids.length): Document[] {
    const { listed } = this;
    const documents = new Array<Document>(count);
    for (let i = 0; i < count; i++) documents[i] = listed[ids[i]] ?? this.decode(ids[i]);
    return documents;
  }

  image(): { titleBytes: Uint8Array; titleBounds: Int32Array } {
    return {
      titleBytes: this.bytes.subarray(0, this.bounds[this.count]),
      titleBounds: this.bounds.subarray(0, this.count + 1),
    };
  }

  private decode(id: number): Document {
    const title = decoder.decode(this.bytes.subarray(this.bounds[id], this.bounds[id + 1]));
    return (this.listed[id] = { id, title });
  }
}
