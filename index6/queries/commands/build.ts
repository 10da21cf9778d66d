/** `wikisearch build`: indexes a corpus once, for `--load` to open. */
import { stat } from 'node:fs/promises';
import { Command } from 'commander';
import { prepareToWrite } from '../../../shared/atomic-write.ts';
import { refuseToWriteOver } from '../../../shared/corpus/overlap.ts';
import { SAMPLE } from '../../../shared/paths.ts';
import { summaryLine } from '../../../shared/terminal/dialogue.ts';
import { withCorpusOptions } from '../../../shared/terminal/corpus-options.ts';
import { examples, seedOption } from '../../../shared/terminal/options.ts';
import { counted, printable } from '../../../shared/terminal/text.ts';
import { openQueryIndex, type QueryFlags } from './open-query-index.ts';

export const command = withCorpusOptions(new Command('build'))
  .description('build the packed index and save it')
  .requiredOption('--out <file>', 'where to save it')
  .addOption(seedOption('draw the same hash functions in every run'))
  .addHelpText(
    'after',
    examples(
      'wikisearch build --corpus wiki.txt --out wiki.wsi',
      'wikisearch search --load wiki.wsi einstein',
    ),
  )
  .action(async ({ out, ...flags }: QueryFlags & { out: string }) => {
    // A build can take minutes, so a bad --out is found before it, not after.
    await refuseToWriteOver(flags.corpus ?? SAMPLE, out);
    await prepareToWrite(out);
    const opened = await openQueryIndex(flags);
    await opened.index.save(out);
    console.log(summaryLine(opened));
    console.log(`Saved ${counted((await stat(out)).size, 'byte')} in ${printable(out)}.`);
  });
