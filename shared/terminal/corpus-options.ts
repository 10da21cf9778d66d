/** The options with which a command is told what to read, and how. */
import { Option, type Command } from 'commander';
import type { CorpusPath, ReadOptions } from '../corpus/reader.ts';
import { WORD_RULES, type WordRule } from '../words.ts';

/** What those options give. It can be passed on as it is, as the options of a build. */
export interface CorpusFlags extends ReadOptions {
  corpus?: CorpusPath;
  words?: WordRule;
}

export function withCorpusOptions(command: Command): Command {
  return withReadOptions(
    command
      .option('--corpus <path>', 'a text file, a .gz file or a folder (default: the sample)')
      .addOption(
        new Option('--words <rule>', 'what counts as a word (default: thesis)').choices(WORD_RULES),
      ),
  );
}

/** Those that say how to read, for a command that has its own way to name the corpus. */
export function withReadOptions(command: Command): Command {
  return command.option('--encoding <name>', 'the encoding of the corpus (default: utf-8)');
}
