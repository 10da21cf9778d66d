/**
 * What WikiExtractor makes of a dump: plain text between a line `<doc id="1" title="Ice">` and a
 * line `</doc>`. It looks like XML, but has no root and need not escape anything.
 */
import { decodeXML } from 'entities/decode';
import { badLine } from '../faults.ts';
import type { RawDocument } from '../splitter.ts';
import { originOf, titled, type Parser } from './format.ts';
import { Lines } from './lines.ts';
import { DOC_TAG } from './recognise.ts';

/** A title may hold bare quotes, so it ends only where the tag or the next attribute follows. */
const TITLE = /\stitle=(["'])(.{0,1000}?)\1(?:\s+\w+=|\s*>$)/;
const ADDRESS = /\surl=(["'])(\S*?)\1(?=[\s>])/;
const ID = /\sid=(["'])([^"']*)\1/;

export class WikiExtractorParser implements Parser {
  private readonly lines = new Lines();
  private open?: { title: string; url: string; line: number; text: string };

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
      const tag = line.trim();
      if (DOC_TAG.test(tag)) {
        this.refuseUnclosed();
        const [, , title = ''] = TITLE.exec(tag) ?? ID.exec(tag) ?? [];
        const [, , url = ''] = ADDRESS.exec(tag) ?? [];
        this.open = {
          title: decodeXML(title),
          url: decodeXML(url),
          line: this.lines.number,
          text: '',
        };
      } else if (this.open === undefined) {
        if (tag !== '') this.fail('expected a line such as <doc id="1" title="Ice">');
      } else if (tag === '</doc>') {
        yield titled(this.open.title, decodeXML(this.open.text), originOf(this.open.url));
        this.open = undefined;
      } else {
        this.open.text += `${line}\n`;
      }
    }
  }

  private refuseUnclosed(): void {
    if (this.open === undefined) return;
    const { title, line } = this.open;
    this.fail(`cut off in "${title}", whose <doc> in line ${line} has no </doc>`);
  }

  private fail(problem: string): never {
    throw badLine(this.path, this.lines.number, problem);
  }
}
