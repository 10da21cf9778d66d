/** The parts of a packed index, put together. */
import { randomSource } from '../../../shared/random.ts';
import { maxLoadOf, type TableOptions } from '../../../shared/table-options.ts';
import { Postings } from './postings.ts';
import { Records } from './records.ts';
import { Spellings } from './spellings.ts';
import { Titles } from './titles.ts';
import { WordTable } from './word-table.ts';

export interface Parts {
  records: Records;
  spellings: Spellings;
  table: WordTable;
  postings: Postings;
  titles: Titles;
}

export function emptyParts(options: TableOptions): Parts {
  const records = new Records();
  const spellings = new Spellings(records);
  const table = new WordTable(records, spellings, maxLoadOf(options), randomSource(options.seed));
  return { records, spellings, table, postings: new Postings(records), titles: new Titles() };
}
