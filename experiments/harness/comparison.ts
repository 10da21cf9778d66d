/** The table of `wikisearch compare`. Each version is measured in a process of its own. */
import chalk from 'chalk';
import type { Reply } from '../../shared/ask.ts';
import { SAMPLE } from '../../shared/paths.ts';
import type { CorpusFlags } from '../../shared/terminal/corpus-options.ts';
import { showStatus } from '../../shared/terminal/status.ts';
import { terminalTable } from '../../shared/terminal/table.ts';
import { counted, duration, grouped, printable } from '../../shared/terminal/text.ts';
import { isGap, runCell } from './cell.ts';
import { refusePipe } from './source.ts';
import { VERSION_IDS, VERSIONS } from '../versions.ts';
import { MEASURE_ENGINE } from './measure-engine.ts';

const SHOWN_TITLES = 10;

export async function printComparison(
  query: string,
  { corpus = SAMPLE, words = 'thesis', encoding, budget = 120 }: CorpusFlags & { budget?: number },
): Promise<void> {
  for (const path of [corpus].flat()) await refusePipe(path);
  const source = { path: corpus, words, encoding };
  const effort = { builds: 1, buildMilliseconds: 150, searches: 5, searchMilliseconds: 30 };
  const rows: string[][] = [];
  let reply: Reply | undefined;

  for (const index of VERSION_IDS) {
    const { name, structure } = VERSIONS[index];
    showStatus(`Measuring ${name}`);
    const job = { choice: { index }, source, queries: [query], effort };
    const result = await runCell(MEASURE_ENGINE, job, { seconds: budget });
    if (isGap(result)) {
      rows.push([name, structure, result.gap, '', '', '']);
      continue;
    }
    const [search] = result.searches;
    reply = search.reply;
    const times = [result.build, search.time].map(({ median }) => duration(median));
    rows.push([name, structure, ...times, grouped(result.objects), brief(reply)]);
  }

  showStatus();
  const where = corpus === SAMPLE ? 'the sample' : printable([corpus].flat().join(', '));
  console.log(`Which documents in ${where} contain ${chalk.bold(printable(query))}?`);
  console.log(
    terminalTable(['Version', 'Structure', 'Build', 'Search', 'Objects', 'Answer'], rows),
  );
  const titles = reply?.documents ?? [];
  for (const title of titles.slice(0, SHOWN_TITLES)) console.log(`  ${printable(title)}`);
  if (titles.length > SHOWN_TITLES)
    console.log(`  and ${grouped(titles.length - SHOWN_TITLES)} more`);
  if (!reply?.found && words === 'thesis')
    console.log('Punctuation can hide a word: try --words unicode.');
}

function brief({ found, documents }: Reply): string {
  if (!found) return 'not found';
  return documents === undefined ? 'found' : counted(documents.length, 'document');
}
