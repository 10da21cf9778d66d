/** Wikitext, the markup of Wikipedia, becomes the prose that a reader of the page sees. */
import { decodeHTMLStrict } from 'entities/decode';

/** The bytes of an article as a document: its title on one line, and then its prose. */
export function proseOf(title: string, wikitext: Buffer): Buffer {
  return Buffer.from(`${title}\n${decodeHTMLStrict(wikitext.toString())}`);
}
