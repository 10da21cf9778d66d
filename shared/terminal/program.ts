/** Runs the command line, so that every failure ends in one line and exit code 2. */
import chalk from 'chalk';
import { CommanderError, type Command } from 'commander';
import { explain, InputError } from '../system/errors.ts';
import { cleanUpOnSignals } from '../system/interruption.ts';
import { showStatus } from './status.ts';
import { printable } from './text.ts';

type Loader = () => Promise<Command>;

/** Parses the process's arguments, and runs the one of `commands` that they name. */
export async function runProgram(
  program: Command,
  commands: Record<string, Loader>,
): Promise<void> {
  if (process.env.NO_COLOR) chalk.level = 0;
  cleanUpOnSignals();

  // A reader such as `head` closes the pipe once it has seen enough. That is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(error);
    process.exit();
  });

  program.exitOverride().configureOutput({
    outputError: (text) =>
      complain(
        text
          .replace(/^error: /, '')
          .trim()
          .replace('\n(', ' ('),
      ),
  });

  // What follows a command is its own, or else `find mars -Venus` would ask for the version.
  program.enablePositionalOptions(!process.argv.some((arg) => /^(-V|--version)$/.test(arg)));

  // To start quickly, we load only the command that is named. Help needs them all.
  const name = process.argv[2];
  for (const load of Object.hasOwn(commands, name) ? [commands[name]] : Object.values(commands)) {
    program.addCommand((await load()).copyInheritedSettings(program));
  }

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else fail(error);
  }
}

/** Writes a message to stderr, on one line. A stack trace of the user's own code may follow it. */
export function complain(message: string, trace: string[] = []): void {
  showStatus();
  process.stderr.write(`${[`wikisearch: ${message}`, ...trace].map(printable).join('\n')}\n`);
}

function fail(error: unknown): void {
  const { path } = error as NodeJS.ErrnoException;
  const explained = explain(error, path === undefined ? 'write the output' : `use ${path}`);
  if (explained instanceof InputError) complain(explained.message, explained.trace);
  else console.error(explained); // a bug of ours, so the stack trace is wanted
  process.exitCode = 2;
}
