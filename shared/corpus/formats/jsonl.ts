/** JSON Lines: on each line an object such as `{"title": "Ice", "text": "Ice is frozen water."}`. */
import { badLine } from '../faults.ts';
import type { RawDocument } from '../splitter.ts';
import { firstLine, ownCopy, titled, type Parser } from './format.ts';
import { Lines } from './lines.ts';
import { TEXT_FIELDS } from './recognise.ts';

const TITLE_FIELDS = ['title', 'id', '_id', 'docid'];

/** With neither title nor id, a document is known by this many of its first characters. */
const OPENING_CHARACTERS = /^.{0,60}/u;

const ORDINARY_JSON = `not a JSON object on one line; jq -c ".[]" FILE turns an array into such lines`;

type Fields = Record<string, unknown>;

export class JsonLinesParser implements Parser {
  private readonly lines = new Lines();

  constructor(private readonly path: string) {}

  get pendingBytes(): number {
    return this.lines.pendingBytes;
  }

  push(chunk: Buffer): Iterable<RawDocument> {
    return this.documents(this.lines.push(chunk), 'not valid JSON');
  }

  finish(): Iterable<RawDocument> {
    return this.documents(this.lines.finish(), 'not valid JSON; the file seems to be cut off');
  }

  private *documents(lines: Iterable<string>, ifInvalid: string): Generator<RawDocument> {
    for (const line of lines) {
      if (line.trim() === '') continue;
      const fields = this.parse(line.trim(), ifInvalid);
      const text = this.textOf(fields);
      const title = titleOf(fields, line);
      yield title === undefined ? untitled(text) : titled(title, text);
    }
  }

  private parse(line: string, ifInvalid: string): Fields {
    if (line.startsWith('[') || line === '{') this.fail(ORDINARY_JSON);
    if (!line.startsWith('{')) this.fail('not a JSON object');
    try {
      return JSON.parse(line);
    } catch {
      this.fail(ifInvalid);
    }
  }

  private textOf(fields: Fields): string {
    const texts = TEXT_FIELDS.map((name) => fields[name]).filter((x) => typeof x === 'string');
    if (texts.length === 0) this.fail('it has no string named "text", "body" or "contents"');
    return texts.find((text) => text !== '') ?? '';
  }

  private fail(problem: string): never {
    throw badLine(this.path, this.lines.number, problem);
  }
}

function titleOf(fields: Fields, line: string): string | undefined {
  for (const name of TITLE_FIELDS) {
    const value = fields[name];
    if (typeof value === 'string' && value.trim() !== '') return value;
    if (typeof value !== 'number') continue;
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
    // Parsing has rounded this number, so we take its digits from the line.
    const written = line.matchAll(new RegExp(`"${name}"\\s*:\\s*(-?\\d+)`, 'g'));
    return [...written].find(([, digits]) => Number(digits) === value)?.[1] ?? String(value);
  }
  return undefined;
}

function untitled(text: string): RawDocument {
  const [opening] = OPENING_CHARACTERS.exec(firstLine(text)) ?? [''];
  return { title: ownCopy(opening.trimEnd()), bytes: Buffer.from(text), offset: 0 };
}
