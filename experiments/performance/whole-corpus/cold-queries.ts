/** What one query costs a new process, beside the same query on the index of the sample. */
import { isGap } from '../../harness/cell.ts';
import type { Row } from '../../harness/experiment.ts';
import { fixed, mebibytes, timed } from '../../harness/report/values.ts';
import type { Run } from '../../harness/run.ts';
import { CLI, node, timeCommands } from '../race/commands.ts';
import type { Trial } from './builds.ts';
import { WEIGH_QUERY } from './cells.ts';

export async function queryRows(run: Run, trial: Trial, savedSample: string): Promise<Row[]> {
  const [first, second] = leastCommonPair(trial);
  const queries: [kind: string, query: string, isRanked?: boolean][] = [
    ['a word', first],
    ['a prefix', `${first.slice(0, 5)}*`],
    ['a phrase', `"${first} ${second}"`],
    ['a substring', `*${first.slice(-5)}*`],
    ['the best ten', `the ${first} ${second}`, true],
    ['a common word', 'the'],
    ['a common phrase', '"of the"'],
  ];
  const rows: Row[] = [];
  for (const [kind, query, isRanked = false] of queries) {
    const flags = ['--limit', '10', ...(isRanked ? ['--rank'] : [])];
    const commands = [trial.saved, savedSample].map((saved) =>
      node(CLI, 'query', '--load', saved, ...flags, query),
    );
    const [whole, sample] = await timeCommands(run, commands, run.method.effort.builds);
    const job = { saved: trial.saved, query, isRanked };
    const peak = await run.cell(`weighing ${query}`, WEIGH_QUERY, job);
    rows.push({
      Corpus: trial.label,
      Kind: kind,
      Query: query,
      Time: isGap(whole) ? whole : timed(whole),
      'On the sample': isGap(sample) ? sample : timed(sample),
      'Extra (ms)':
        isGap(whole) || isGap(sample) ? undefined : fixed(whole.median - sample.median, 0),
      'Peak (MiB)': isGap(peak) ? peak : mebibytes(peak, 0),
    });
  }
  return rows;
}

/** The phrase of two different words whose more common word is in the fewest documents. */
function leastCommonPair({ words, phrases, expected }: Trial): string[] {
  const countOf = (pair: string[]): number =>
    Math.max(...pair.map((word) => expected[words.indexOf(word)].count));
  return phrases
    .filter(([first, second]) => first !== second)
    .reduce((least, pair) => (countOf(pair) < countOf(least) ? pair : least));
}
