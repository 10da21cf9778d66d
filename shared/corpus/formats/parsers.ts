/** The parser of each format. One is loaded, with its libraries, only when a file needs it. */
import { Splitter } from '../splitter.ts';
import type { Parser } from './format.ts';
import type { FormatName } from './recognise.ts';

export const PARSERS: Record<FormatName, (path: string) => Promise<Parser>> = {
  thesis: async () => new Splitter(),
  mediawiki: async (path) => new (await import('./mediawiki.ts')).MediaWikiParser(path),
  wikiextractor: async (path) => new (await import('./wikiextractor.ts')).WikiExtractorParser(path),
  jsonl: async (path) => new (await import('./jsonl.ts')).JsonLinesParser(path),
};
