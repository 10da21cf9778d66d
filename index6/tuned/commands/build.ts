/** `wikisearch build`: indexes a corpus once, for `--load` to open. */
import { stat } from 'node:fs/promises';
import { Command } from 'commander';
import { SAMPLE } from '../../../shared/system/paths.ts';
import { summaryLine } from '../../../shared/terminal/dialogue.ts';
import { examples, seedOption } from '../../../shared/terminal/options.ts';
import { withProgress } from '../../../shared/terminal/status.ts';
import { counted, printable } from '../../../shared/terminal/text.ts';
import { withBuildOptions, type BuildFlags } from './build-options.ts';

export const command = withBuildOptions(new Command('build'))
  .description('build an index on disk')
  .requiredOption('--out <file>', 'where to save it')
  .addOption(seedOption('make stats --load describe the same hash table after every build'))
  .addHelpText(
    'after',
    examples(
      'wikisearch build --corpus wiki.xml.bz2 --words natural --out wiki.wsi',
      'wikisearch query --load wiki.wsi --rank einstein',
    ),
  )
  .action(async ({ out, corpus, ...flags }: BuildFlags & { out: string }) => {
    const { buildFile } = await import('../disk/build/targets.ts');
    const started = Date.now();
    const summary = await withProgress((onProgress, onShare) =>
      buildFile(out, corpus ?? SAMPLE, { ...flags, onProgress, onShare }),
    );
    const [rule, milliseconds] = [flags.words ?? 'thesis', Date.now() - started];
    console.log(summaryLine({ name: 'New index', rule, summary, milliseconds, isSample: !corpus }));
    console.log(`Saved ${counted((await stat(out)).size, 'byte')} in ${printable(out)}.`);
  });
