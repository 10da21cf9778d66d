/** `wikisearch exercise`: hands out the version before, to be turned into the next. */
import { Command } from 'commander';
import { examples, wholeNumber } from '../../../shared/terminal/options.ts';

export const command = new Command('exercise')
  .description('write a copy of the version before, for you to turn into this one')
  .argument('<version>', 'the version to build, from 2 to 6', wholeNumber(2, 6))
  .argument('<dir>', 'where to write it; nothing there is overwritten')
  .addHelpText('after', examples('wikisearch exercise 4 my-index4'))
  .action(async (version: number, folder: string) =>
    (await import('./hand-out.ts')).handOut(version, folder),
  );
