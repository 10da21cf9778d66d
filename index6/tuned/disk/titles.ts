/** The titles in the file: their bytes end to end, and where each one ends. Cost: O(1) a title. */
import type { Document } from '../../../shared/engine.ts';
import { Reader, type Windows } from './coding/reader.ts';
import type { Sections } from './file/format.ts';

export class Titles {
  private readonly ends: Reader;
  private readonly text: Reader;
  /** As in the packed engine, a document becomes an object when it is first listed, and stays one. */
  private readonly listed: (Document | undefined)[];

  constructor(
    file: Windows,
    private readonly sections: Sections,
    d: number,
  ) {
    this.ends = new Reader(file);
    this.text = new Reader(file);
    this.listed = new Array<Document | undefined>(d);
  }

  documents(ids: ArrayLike<number>): Document[] {
    const { listed } = this;
    const documents = new Array<Document>(ids.length);
    for (let i = 0; i < ids.length; i++) documents[i] = listed[ids[i]] ?? this.read(ids[i]);
    return documents;
  }

  private read(id: number): Document {
    const start = id === 0 ? 0 : this.endOf(id - 1);
    const length = this.endOf(id) - start;
    const at = this.text.goTo(this.sections.titles.from + start).take(length);
    const title = Buffer.from(this.text.window.bytes.buffer, at, length).toString();
    return (this.listed[id] = { id, title });
  }

  private endOf(id: number): number {
    return this.ends.goTo(this.sections.titleEnds.from + 8 * id).wide();
  }
}
