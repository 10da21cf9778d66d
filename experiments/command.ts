/** `wikisearch experiment`: regenerates the tables and figures. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { expandStars } from '../shared/system/stars.ts';
import { InputError } from '../shared/system/errors.ts';
import { withReadOptions } from '../shared/terminal/corpus-options.ts';
import {
  examples,
  fileNumbers,
  forceOption,
  maxLoadOption,
  numberFrom,
  oneMore,
  seedOption,
  wholeNumber,
} from '../shared/terminal/options.ts';
import { budgetOption, indexOption } from './harness/options.ts';
import type { Experiment } from './harness/experiment.ts';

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
    fileNumbers(10),
  )
  .addOption(
    new Option('--corpus <path>', 'any corpus instead; repeat it for several')
      .argParser((path, earlier: string[] = []) => [...earlier, ...expandStars(path)])
      .conflicts('files'),
  )
  .option('--paragraphs', 'make each line of an article a document')
  .addOption(indexOption())
  .addOption(maxLoadOption())
  .option('--word-list <file>', 'the words for hash-quality and perfect-hash, one a line')
  .option('--hash-module <file>', 'a hash function of your own, for hash-quality')
  .option(
    '--queries <file>',
    'the queries of the benchmarks, as JSON Lines with a query and its tags',
  )
  .option('--collection <dir>', "a collection in BEIR's layout; repeat it for several", oneMore)
  .option('--misspellings <file>', 'for find: a wrong word, a tab and the right word on each line')
  .option('--out <dir>', 'where the results go', '.results')
  .addOption(forceOption())
  .addOption(
    new Option('--quick', 'one sample of everything, to see that it runs').conflicts('full'),
  )
  .option('--full', "the thesis's sizes and repetitions; it takes many hours")
  .addOption(budgetOption('6, or 1800 with --full'))
  .option('--index3-budget <seconds>', 'a budget of its own for Index 3', numberFrom(0.001))
  .addOption(
    new Option(
      '--last-file <version=file>',
      'try this version on no later file, as in 1=7; repeatable',
    )
      .argParser(oneMoreLastFile)
      .conflicts('corpus'),
  )
  .option(
    '--heap <MiB>',
    "the heap of each measuring process (default: Node's, or 8192 with --full)",
    wholeNumber(16, 2 ** 20),
  )
  .option('--fresh', 'measure anew the cells that an earlier run has kept')
  .addOption(seedOption('the first seed of the hash functions and stand-ins').default(1))
  .addHelpText(
    'after',
    examples(
      'wikisearch experiment --corpus-dir ~/wikipedia',
      'wikisearch experiment collisions memory --files 1-6 --budget 60',
      'wikisearch experiment build-time --corpus small.txt --corpus large.txt',
      'wikisearch experiment build-time collisions --corpus moby-dick --index my-index4',
      'wikisearch experiment hash-quality --hash-module ./mine.ts',
    ),
  )
  .action(async (names: string[], settings) => {
    const { EXPERIMENTS } = await import('./catalogue.ts');
    const { listExperiments, runExperiments } = await import('./harness/runner.ts');
    if (settings.list) return listExperiments(EXPERIMENTS);
    if (settings.index !== undefined) {
      refuseIdleIndex(EXPERIMENTS, names);
      await (await import('./harness/entrants.ts')).requireEntrants(settings.index);
    }
    return runExperiments(EXPERIMENTS, names, settings, typedOptions());
  });

function oneMoreLastFile(pair: string, earlier: string[] = []): string[] {
  if (/^([1-6]|packed)=([1-9]|10)$/.test(pair)) return [...earlier, pair];
  throw new InvalidArgumentError('It takes a version (1 to 6, packed) and a file, such as 1=7.');
}

/** The options that bear on the figures, quoted for a shell. */
function typedOptions(): string[] {
  const quoted = (text: string): string =>
    /^[\w./,:=+@-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
  return command.options.flatMap((option) => {
    const name = option.attributeName();
    if (command.getOptionValueSource(name) !== 'cli' || /^(out|force|fresh)$/.test(name)) return [];
    const value = command.getOptionValue(name);
    if (value === true) return `${option.long}`;
    const values = name === 'files' ? [rangesOf(value)] : [value].flat();
    return values.map((one) => `${option.long} ${quoted(String(one))}`);
  });
}

/** 1, 2, 3 and 6 are "1-3,6". */
function rangesOf(files: number[]): string {
  const firsts = files.filter((file) => !files.includes(file - 1));
  const lasts = files.filter((file) => !files.includes(file + 1));
  return firsts.map((first, i) => (first === lasts[i] ? first : `${first}-${lasts[i]}`)).join();
}

/** A run in which the learner's engine appeared nowhere would look as if it had been measured. */
function refuseIdleIndex(catalogue: Experiment[], names: string[]): void {
  const isIdle = (name: string): boolean =>
    catalogue.some((e) => e.name === name && !e.takesFolders);
  if (names.length === 0 || !names.every(isIdle)) return;
  const takers = catalogue.filter((e) => e.takesFolders).map(({ name }) => name);
  throw new InputError(`--index goes only with ${takers.join(', ')}`);
}
