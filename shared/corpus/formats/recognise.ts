/** Tells the format of a file from how its text starts. */
import { END_MARKER } from '../splitter.ts';

/** The formats that a corpus can have. */
export type FormatName = 'thesis' | 'mediawiki' | 'wikiextractor' | 'jsonl';

export const FORMAT_NAMES: readonly FormatName[] = [
  'thesis',
  'mediawiki',
  'wikiextractor',
  'jsonl',
];

/** Enough to hold the first line of JSON Lines, which is a whole document. */
export const TELLING_BYTES = 2 ** 19;

/** Where a line of JSON may have its text. */
export const TEXT_FIELDS = ['text', 'body', 'contents'];

/** The line with which WikiExtractor opens a document. */
export const DOC_TAG = /^<doc(?=.*\s(?:url|title)=["'])\s.*>$/;

/** A declaration, a comment or a document type, as may stand before the root of an XML file. */
const XML_PROLOG = /<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/g;

/** An object, or an array of them, on one line or on many. */
const ANY_JSON = /^\[?\s*\{\s*"/;

/** A text field at the top level, in a line that is cut or broken and so cannot be parsed. */
const TEXT_FIELD = new RegExp(`^\\{[^{]*"(?:${TEXT_FIELDS.join('|')})"\\s*:\\s*"`);

/** What fits no other format is in the thesis's, in which any text is at least one document. */
export function recognise(start: Buffer, isInFolder: boolean): FormatName {
  // All that we look for is ASCII, so the quickest decoding will do.
  const text = start.toString('latin1').replace(/^(?:\xef\xbb\xbf|\s)+/, '');
  const lines = text.split(/[\r\n]+/, 2);

  if (/^\s*<mediawiki[\s>]/.test(text.slice(0, 4096).replace(XML_PROLOG, ''))) return 'mediawiki';
  if (DOC_TAG.test(lines[0].trimEnd())) return 'wikiextractor';
  // A folder may hold other JSON, such as settings. A file that was named is meant as a corpus, and
  // had better be refused than become one document.
  const isJson = isInFolder ? hasText(lines[0]) : ANY_JSON.test(text) || lines.some(hasText);
  return isJson && !hasMarkerLine(text) ? 'jsonl' : 'thesis';
}

function hasMarkerLine(text: string): boolean {
  return text.split(/[\r\n]/).some((line) => line.trim() === END_MARKER);
}

function hasText(line: string): boolean {
  if (!line.startsWith('{')) return false;
  try {
    const fields = JSON.parse(line);
    return TEXT_FIELDS.some((name) => typeof fields[name] === 'string');
  } catch {
    return TEXT_FIELD.test(line);
  }
}
