#!/usr/bin/env node
/** The `wikisearch` command. */
import { createRequire } from 'node:module';
import { Command } from 'commander';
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
      'wikisearch compare hash',
      'wikisearch diff 3 4',
      'wikisearch experiment collisions',
    ),
  );

await runProgram(program, {
  search: () => import('./shared/terminal/commands/search.ts'),
  query: () => import('./index6/queries/commands/query.ts'),
  build: () => import('./index6/queries/commands/build.ts'),
  stats: () => import('./shared/terminal/commands/stats.ts'),
  compare: () => import('./experiments/compare.ts'),
  experiment: () => import('./experiments/command.ts'),
  generate: () => import('./experiments/harness/stand-ins/command.ts'),
  diff: () => import('./docs/tools/diff/command.ts'),
  exercise: () => import('./docs/tools/exercises/exercise-command.ts'),
  check: () => import('./docs/tools/exercises/check-command.ts'),
});
