/** `wikisearch generate`: writes a generated corpus. */
import { Command, Option } from 'commander';
import {
  examples,
  forceOption,
  seedOption,
  wholeNumber,
} from '../../../shared/terminal/options.ts';

export const command = new Command('generate')
  .description("write a stand-in for one of the thesis's files, or words to test a table with")
  .option('--file <1-10>', 'the file to imitate, from 2 MB to 6 GB', wholeNumber(1, 10))
  .addOption(
    new Option('--colliding <count>', 'so many words with the same hash in Java')
      .argParser(wholeNumber(1, 2 ** 24))
      .conflicts('file'),
  )
  .addOption(
    new Option('--unique <count>', 'exactly so many unique words, to give a table a chosen load')
      .argParser(wholeNumber(10, 2 ** 24))
      .conflicts(['file', 'colliding']),
  )
  .requiredOption('--out <file>', 'where to write it')
  .addOption(forceOption())
  .addOption(seedOption('the same seed gives the same text').default(1))
  .addHelpText(
    'after',
    examples(
      'wikisearch generate --file 6 --out 100MB.txt',
      'wikisearch generate --colliding 4096 --out evil.txt',
      'wikisearch generate --unique 65536 --out half.txt',
    ),
  )
  .action(async (flags) => (await import('./generate.ts')).generate(flags));
