/**
 * The format of TREC's test collections: `<DOC> <DOCNO> AP-1 </DOCNO> <TEXT> … </TEXT> </DOC>`.
 * It is SGML, which need not close or escape anything, and each collection has tags of its own.
 */
import { decodeHTMLStrict } from 'entities/decode';
import { badLine } from '../faults.ts';
import type { RawDocument } from '../splitter.ts';
import { titled, type Parser } from './format.ts';
import { Lines } from './lines.ts';

const BOUNDARY = /(<\/?DOC(?:\s[^<>]*)?>)/i;
const DOCNO = /<DOCNO>([^<]*)<\/DOCNO>/i;

/** The headers of HTTP, which a collection of web pages keeps with each. */
const HEADERS = /<DOCHDR>[^<]*<\/DOCHDR>/i;
const TAG = /<[/!]?[a-z-][^<>]*>/gi;

export class TrecParser implements Parser {
  private readonly lines = new Lines();
  private open?: { line: number; text: string };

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

  private *documents(lines: Iterable<string>): Generator<RawDocument> {
    for (const line of lines) {
      // A boundary need not have a line to itself. Every second part is one.
      for (const [i, part] of `${line}\n`.split(BOUNDARY).entries()) {
        if (i % 2 === 1 && !part.startsWith('</')) {
          this.refuseUnclosed();
          this.open = { line: this.lines.number, text: '' };
        } else if (this.open === undefined) {
          if (part.trim() !== '') this.fail('expected <DOC>');
        } else if (i % 2 === 1) {
          yield this.document(this.open.text);
          this.open = undefined;
        } else {
          this.open.text += part;
        }
      }
    }
  }

  private document(markup: string): RawDocument {
    const [, number] = DOCNO.exec(markup) ?? this.fail('this document has no <DOCNO>');
    const text = markup.replace(DOCNO, '').replace(HEADERS, '').replace(TAG, ' ');
    const lines = decodeHTMLStrict(text)
      .split('\n')
      .map((line) => line.trim());
    return titled(number.trim(), lines.filter((line) => line !== '').join('\n'));
  }

  private refuseUnclosed(): void {
    if (this.open) this.fail(`cut off, since the <DOC> in line ${this.open.line} has no </DOC>`);
  }

  private fail(problem: string): never {
    throw badLine(this.path, this.lines.number, problem);
  }
}
