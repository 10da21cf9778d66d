/** Times whole runs of Node, as a user at a terminal would see them. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../../shared/paths.ts';
import type { Run } from '../../harness/run.ts';
import type { Timing } from '../../harness/timing.ts';
import { timingOf } from './heats.ts';

export const CLI = join(ROOT, '.dist', 'cli.js');

/** Each command is a list of arguments for Node. They take turns. */
export function timeCommands(run: Run, commands: string[][]): Timing[] {
  const rounds = Array.from({ length: run.method.effort.searches }, () =>
    commands.map(timeCommand),
  );
  return commands.map((_, i) => timingOf(rounds.map((round) => round[i])));
}

function timeCommand(args: string[]): number {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0 && status !== 1) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return performance.now() - started;
}
