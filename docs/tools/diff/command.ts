/** `wikisearch diff`: what changes from one version to another. */
import { Command, Option } from 'commander';
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { refuseToOverwrite } from '../../../shared/system/overwrite.ts';
import { examples, forceOption, wholeNumber } from '../../../shared/terminal/options.ts';
import { printable } from '../../../shared/terminal/text.ts';
import { originOf, type Origin } from '../sources.ts';

interface DiffFlags {
  unified?: boolean;
  html?: string;
  force?: boolean;
  width?: number;
}

export const command = new Command('diff')
  .description('show two versions side by side')
  .argument('<from>', 'a version from 1 to 6, a step, or the folder of your own engine', side)
  .argument('<to>', 'another', side)
  .addOption(new Option('--unified', 'print a patch instead').conflicts('html'))
  .option('--html <file>', 'write a page instead')
  .addOption(forceOption())
  .option('--width <columns>', "the width to fit (default: the terminal's)", wholeNumber(40, 1000))
  .addHelpText(
    'after',
    examples(
      'wikisearch diff 3 4',
      'wikisearch diff 6 trie',
      'wikisearch diff my-index4 4',
      'wikisearch diff 5 6 --html diff.html',
    ),
  )
  .action(async (from: Origin, to: Origin, flags: DiffFlags) => {
    const diff = (await import('./compare.ts')).compareVersions(from, to);
    if (flags.html !== undefined) {
      const { DIFF_PAGE, diffPage } = await import('./html.ts');
      if (!flags.force) await refuseToOverwrite(flags.html, DIFF_PAGE);
      await writeAtomically(flags.html, diffPage(diff));
      return console.log(`Wrote ${printable(flags.html)}.`);
    }
    const { sideBySide, unified } = await import('./terminal.ts');
    const width = flags.width ?? (process.stdout.columns || Number(process.env.COLUMNS) || 160);
    process.stdout.write(
      flags.unified ? unified(diff) : `${sideBySide(diff, Math.max(40, width))}\n`,
    );
  });

function side(text: string): Origin {
  return originOf(text, 'diff');
}
