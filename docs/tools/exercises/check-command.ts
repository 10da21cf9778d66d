/** `wikisearch check`: is this engine the version that it should be? */
import { Command } from 'commander';
import { examples, wholeNumber } from '../../../shared/terminal/options.ts';
import { jsonLine } from '../../../shared/terminal/text.ts';

export const command = new Command('check')
  .description("check an engine's answers and its structure")
  .argument('<dir>', 'the folder that holds engine.ts')
  .requiredOption('--index <1-6>', 'the version that it should be', wholeNumber(1, 6))
  .option('--json', 'print the report as JSON')
  .addHelpText('after', examples('wikisearch check my-index4 --index 4'))
  .addHelpText(
    'after',
    '\nExit code: 0 if every check passes, 1 if any fails, 2 on a wrong argument.',
  )
  .action(async (folder: string, { index, json }: { index: number; json?: boolean }) => {
    const { checkFolder } = await import('./check.ts');
    const { reportText } = await import('./report.ts');
    const report = await checkFolder(folder, index);
    process.exitCode = report.passed ? 0 : 1;
    console.log(json ? jsonLine(report) : reportText(report));
  });
