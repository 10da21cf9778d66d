/** What the formats have in common. */
import type { RawDocument } from '../splitter.ts';

/** A document whose `bytes`, if `isWikitext`, are its markup alone, which `proseOf` takes. */
export type UnstrippedDocument = RawDocument & { isWikitext?: boolean };

/** Takes one file as UTF-8, chunk by chunk, and holds only the document that is not yet complete. */
export interface Parser {
  /** Adds a chunk, and gives the documents that it completes. */
  push(chunk: Buffer): Iterable<UnstrippedDocument>;
  /** Gives what is left at the end of the file, whose `name` it has if it lies in a folder. */
  finish(name?: string): Iterable<UnstrippedDocument>;
  /** About the size of the unfinished document. */
  readonly pendingBytes: number;
}

/** A document whose first line is its title. Many texts begin with that, and do not get it twice. */
export function titled(title: string, text: string): RawDocument {
  const bytes = Buffer.from(
    firstLine(text) === title.trim() ? text.trimStart() : `${title}\n${text}`,
  );
  return { title: ownCopy(title), bytes, offset: 0 };
}

/** The first line that is not blank. */
export function firstLine(text: string): string {
  return text
    .trimStart()
    .split(/[\r\n]/, 1)[0]
    .trimEnd();
}

/** A title is kept for long. As a mere slice of the text, it would keep a whole chunk alive. */
export function ownCopy(title: string): string {
  return Buffer.from(title).toString();
}
