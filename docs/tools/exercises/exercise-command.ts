/** `wikisearch exercise`: hands out an engine, to be turned into the next version or step. */
import { Command, InvalidArgumentError } from 'commander';
import { STEPS } from '../../../shared/learner/steps.ts';
import { examples } from '../../../shared/terminal/options.ts';
import { stageNamed, type Exercise } from '../stages.ts';

const NAMES = `from 2 to 6, or one of ${STEPS.join(', ')}`;

export const command = new Command('exercise')
  .description('write a copy of the engine before, for you to turn into this one')
  .argument('<name>', `the version or step to build: ${NAMES}`, exerciseNamed)
  .argument('<dir>', 'where to write it; nothing there is overwritten')
  .option('--from <dir>', 'start from your own engine, and not from ours')
  .addHelpText(
    'after',
    examples(
      'wikisearch exercise 4 my-index4',
      'wikisearch exercise trie my-trie --from my-index6',
    ),
  )
  .action(async (exercise: Exercise, folder: string, { from }: { from?: string }) =>
    (await import('./hand-out.ts')).handOut(exercise, folder, from),
  );

function exerciseNamed(text: string): Exercise {
  const stage = stageNamed(text);
  if (stage !== undefined && stage !== 1) return stage;
  throw new InvalidArgumentError(`It must be ${NAMES}.`);
}
