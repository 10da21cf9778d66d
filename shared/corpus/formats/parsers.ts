/** The parser of each format of text. One is loaded, with its libraries, only when a file needs it. */
import { Splitter } from '../splitter.ts';
import type { Parser, Reading } from './format.ts';
import type { Dialect } from './jsonl.ts';
import type { TextFormat } from './recognise.ts';

type Load = (reading: Reading, start: Buffer) => Promise<Parser>;

const sheet: Load = async (reading, start) =>
  new (await import('./sheet.ts')).SheetParser(reading, start);

export const PARSERS: Record<TextFormat, Load> = {
  thesis: async () => new Splitter(),
  mediawiki: async (reading) => new (await import('./mediawiki.ts')).MediaWikiParser(reading),
  wikiextractor: async ({ path }) =>
    new (await import('./wikiextractor.ts')).WikiExtractorParser(path),
  jsonl: (reading) => jsonLines(reading),
  cirrus: async (reading) => jsonLines(reading, (await import('./cirrus.ts')).cirrusArticle),
  enterprise: async (reading) =>
    jsonLines(reading, (await import('./enterprise.ts')).enterpriseArticle),
  trec: async ({ path }) => new (await import('./trec.ts')).TrecParser(path),
  csv: sheet,
  tsv: sheet,
};

async function jsonLines(reading: Reading, dialect?: Dialect): Promise<Parser> {
  return new (await import('./jsonl.ts')).JsonLinesParser(reading, dialect);
}
