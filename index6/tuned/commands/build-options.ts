/** The options of the commands that build an index with positions. */
import type { Command } from 'commander';
import { withCorpusOptions, type CorpusFlags } from '../../../shared/terminal/corpus-options.ts';
import { wholeNumber } from '../../../shared/terminal/options.ts';
import { DEFAULT_MEMORY_MIB, MOST_MEMORY_MIB, MOST_THREADS } from '../disk/build/settings.ts';

export interface BuildFlags extends CorpusFlags {
  memory?: number;
  threads?: number;
  keepText?: boolean;
}

export function withBuildOptions(command: Command, defaultRule?: string): Command {
  return withCorpusOptions(command, { defaultRule })
    .option(
      '--memory <MiB>',
      `what the segments may take before they are written out (default: ${DEFAULT_MEMORY_MIB})`,
      wholeNumber(1, MOST_MEMORY_MIB),
    )
    .option(
      '--threads <n>',
      'how many threads build side by side (default: the cores)',
      wholeNumber(1, MOST_THREADS),
    );
}
