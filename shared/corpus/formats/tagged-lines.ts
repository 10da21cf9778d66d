/** What WikiExtractor's format and TREC's have in common: lines between two tags, and no root. */
import { badLine } from '../faults.ts';
import type { RawDocument } from '../splitter.ts';
import type { Parser } from './format.ts';
import { Lines } from './lines.ts';

export abstract class TaggedLinesParser<Open extends { text: string }> implements Parser {
  protected readonly lines = new Lines();
  /** The document whose closing tag has not come yet. */
  protected open?: Open;

  constructor(private readonly path: string) {}

  get pendingBytes(): number {
    return this.lines.pendingBytes + (this.open?.text.length ?? 0);
  }

  push(chunk: Buffer): Iterable<RawDocument> {
    return this.documents(this.lines.push(chunk));
  }

  *finish(): Generator<RawDocument> {
    yield* this.documents(this.lines.finish());
    this.refuseUnclosed();
  }

  protected abstract documents(lines: Iterable<string>): Generator<RawDocument>;

  protected abstract refuseUnclosed(): void;

  protected fail(problem: string): never {
    throw badLine(this.path, this.lines.number, problem);
  }
}
