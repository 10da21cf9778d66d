/** The command runs the compiled code in `.dist`, so an edit to a source must not go unnoticed. */
import { explain, InputError } from '../errors.ts';
import { ROOT } from '../paths.ts';
import { complain } from '../../terminal/program.ts';
import { editedSources, newSources } from './edited.ts';

const ENGINES = ['shared', 'index1', 'index2', 'index3', 'index4', 'index5', 'index6'];
/** These must start quickly, and run no experiment and no tool. */
const QUICK_COMMANDS = ['search', 'query', 'find', 'stats', 'build'];

/** If sources have been edited, compiles them, runs the command again, and ends the process. */
export async function rerunIfEdited(): Promise<void> {
  const folders = QUICK_COMMANDS.includes(process.argv[2])
    ? ENGINES
    : [...ENGINES, 'experiments', 'docs'];
  const edited = folders.flatMap((folder) => editedSources(ROOT, folder));
  if (edited.length === 0) return;

  try {
    const { recompile } = await import('./recompile.ts');
    await recompile(ROOT, [...folders.flatMap((folder) => newSources(ROOT, folder)), ...edited]);
  } catch (error) {
    const explained = explain(error, `compile the edited ${edited[0]}`);
    if (!(explained instanceof InputError)) throw error;
    complain(explained.message);
    process.exit(2);
  }
  complain(`compiled your change to ${edited[0]}${edited.length > 1 ? ' and others' : ''}`);

  // Some of the old code is loaded already, so only a new process will do.
  const { spawnSync } = await import('node:child_process');
  const args = [...process.execArgv, ...process.argv.slice(1)];
  process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 2);
}
