#!/usr/bin/env node
/** The `wikisearch` command. A subcommand loads what is heavy only when it runs. */
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { compareCommand } from './experiments/commands/compare.ts';
import { experimentCommand } from './experiments/commands/experiment.ts';
import { generateCommand } from './experiments/commands/generate.ts';
import { searchCommand } from './experiments/commands/search.ts';
import { statsCommand } from './experiments/commands/stats.ts';
import { examples } from './shared/terminal/options.ts';
import { runProgram } from './shared/terminal/program.ts';

const { description, version } = createRequire(import.meta.url)('wikisearch/package.json');

const program = new Command('wikisearch')
  .description(description)
  .version(version)
  .addHelpText(
    'after',
    examples(
      'wikisearch search collision',
      'wikisearch stats --index 4 --corpus wiki.txt',
      'wikisearch compare hash',
    ),
  );

await runProgram(program, [
  searchCommand,
  statsCommand,
  compareCommand,
  experimentCommand,
  generateCommand,
]);
