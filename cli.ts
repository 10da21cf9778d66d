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
  search: () => import('./experiments/commands/search.ts'),
  query: () => import('./experiments/commands/query.ts'),
  build: () => import('./experiments/commands/build.ts'),
  stats: () => import('./experiments/commands/stats.ts'),
  compare: () => import('./experiments/commands/compare.ts'),
  experiment: () => import('./experiments/commands/experiment.ts'),
  generate: () => import('./experiments/commands/generate.ts'),
  diff: () => import('./docs/commands/diff.ts'),
  exercise: () => import('./docs/commands/exercise.ts'),
  check: () => import('./docs/commands/check.ts'),
});
