/** `wikisearch download`: fetches the thesis's real files. No other command uses the network. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { examples, fileNumbers } from '../../../shared/terminal/options.ts';
import { PUBLIC_COPY } from '../course-files.ts';

export const command = new Command('download')
  .description("fetch the thesis's real files, for the experiments")
  .option(
    '--files <list>',
    'which of them, from 2 MB to 100 MB, such as 1-6 or 1,3 (default: 1)',
    fileNumbers(PUBLIC_COPY.blobIds.length),
  )
  .addOption(
    new Option('--corpus-dir <dir>', 'where to put them (default: ~/.cache/wikisearch)').env(
      'WIKISEARCH_CORPUS_DIR',
    ),
  )
  .addOption(
    new Option('--from <url>', 'a folder on another server, which is then the only source')
      .argParser(webAddress)
      .default(PUBLIC_COPY.folder, 'a public copy on GitHub'),
  )
  .addHelpText(
    'after',
    examples(
      'wikisearch download',
      'wikisearch download --files 1-6 --corpus-dir wikipedia',
      'wikisearch download --from https://example.edu/course/data/',
    ),
  )
  .action(async (flags) => (await import('./download.ts')).download(flags));

function webAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new InvalidArgumentError('It must start with http:// or https://.');
  if (url.username || url.password)
    throw new InvalidArgumentError('It cannot hold a user name or a password.');
  return url.href;
}
