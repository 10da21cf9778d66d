/** `wikisearch experiment`: regenerates the tables and figures. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { withReadOptions } from '../shared/terminal/corpus-options.ts';
import { examples, seedOption } from '../shared/terminal/options.ts';
import { budgetOption } from './harness/budget-option.ts';

export const command = withReadOptions(new Command('experiment'))
  .description("measure the thesis's tables and figures again, on this machine")
  .argument('[name...]', 'the experiments to run (default: all but the slow ones)')
  .option('--list', 'list the experiments')
  .addOption(
    new Option(
      '--corpus-dir <dir>',
      "the folder of the course's files; stand-ins replace missing ones",
    ).env('WIKISEARCH_CORPUS_DIR'),
  )
  .option(
    '--files <list>',
    "which of the thesis's files, such as 1-6 or 1,3 (default: 1-3)",
    fileNumbers,
  )
  .addOption(
    new Option('--corpus <path>', 'any corpus instead; repeat it for several')
      .argParser((path, earlier: string[] = []) => [...earlier, path])
      .conflicts('files'),
  )
  .option('--word-list <file>', 'the words for hash-quality and perfect-hash, one a line')
  .option('--hash-module <file>', 'a hash function of your own, for hash-quality')
  .option(
    '--queries <file>',
    'the queries of the benchmarks, as JSON Lines with a query and its tags',
  )
  .option('--collection <dir>', "a collection in BEIR's layout, for relevance")
  .option('--out <dir>', 'where the results go', '.results')
  .addOption(
    new Option('--quick', 'one sample of everything, to see that it runs').conflicts('full'),
  )
  .option('--full', "the thesis's sizes and repetitions; it takes many hours")
  .addOption(budgetOption('6, or 1800 with --full'))
  .addOption(seedOption('the first seed of the hash functions and stand-ins').default(1))
  .addHelpText(
    'after',
    examples(
      'wikisearch experiment --corpus-dir ~/wikipedia',
      'wikisearch experiment collisions memory --files 1-6 --budget 60',
      'wikisearch experiment build-time --corpus small.txt --corpus large.txt',
      'wikisearch experiment hash-quality --hash-module ./mine.ts',
    ),
  )
  .action(async (names: string[], settings) => {
    const { EXPERIMENTS } = await import('./catalogue.ts');
    const { listExperiments, runExperiments } = await import('./harness/runner.ts');
    return settings.list
      ? listExperiments(EXPERIMENTS)
      : runExperiments(EXPERIMENTS, names, settings);
  });

/** "1-3,6" is 1, 2, 3 and 6. */
function fileNumbers(text: string): number[] {
  const ranges = text.split(',').map((part) => {
    const [from, to = from] = part.split('-').map(Number);
    if (/^\s*\d+(-\d+)?\s*$/.test(part) && 1 <= from && from <= to && to <= 10) return { from, to };
    throw new InvalidArgumentError('It must name files from 1 to 10, such as 1-6 or 1,3.');
  });
  const all = Array.from({ length: 10 }, (_, i) => i + 1);
  return all.filter((file) => ranges.some(({ from, to }) => from <= file && file <= to));
}
