/** A learner's engine for `search`, `stats` and `query`, with ours beside it to tell when it is wrong. */
import { Console } from 'node:console';
import { writeSync } from 'node:fs';
import type { BuildOptions } from '../../build.ts';
import { readCorpus, type CorpusPath } from '../../corpus/reader.ts';
import type { Answer } from '../../engine.ts';
import { InputError } from '../../system/errors.ts';
import { mistake } from '../../learner/answers.ts';
import { buildBeside, checkedStatistics, type Reference } from '../../learner/reference.ts';
import { methodsOf } from '../../learner/steps.ts';
import { Fault, supervise } from '../../learner/supervise.ts';
import type { TableOptions } from '../../table-options.ts';
import type { Version } from '../version.ts';
import { complain } from '../program.ts';
import { showStatus, withProgress } from '../status.ts';
import { printable } from '../text.ts';
import type { Built } from './opened-engine.ts';

export async function openFolder(
  { name, load }: Version,
  ours: Version,
  corpus: CorpusPath,
  flags: BuildOptions & TableOptions & { json?: boolean; budget?: number },
): Promise<Built> {
  // What the engine prints must not get between the lines of JSON.
  if (flags.json) globalThis.console = new Console(process.stderr);

  function explained(error: unknown): never {
    if (!(error instanceof Fault)) throw error;
    throw Object.assign(new InputError(`${name} ${error.message}`), { trace: error.trace });
  }
  function explaining<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      explained(error);
    }
  }
  function reportHang({ message, trace = [] }: Fault): number {
    showStatus();
    const lines = [`wikisearch: ${name} ${message}`, ...trace];
    writeSync(2, `${lines.map(printable).join('\n')}\n`);
    return 2;
  }

  const { maxLoad, hash, seed, budget } = flags;
  const create = supervise(await load(), reportHang, budget);
  const engine = explaining(() => create({ maxLoad, hash, seed }));
  const reference = new (await ours.load())({}) as Reference;
  const built = await withProgress((onProgress) =>
    buildBeside(engine, reference, readCorpus(corpus, flags), { ...flags, onProgress }),
  ).catch(explained);

  // A wrong answer is shown all the same, since it is the best clue to the mistake. One
  // warning will do, and the hint for a miss makes dozens of searches that nobody typed.
  let hasWarned = false;
  function search(word: string): Answer {
    const answer = explaining(() => engine.search(word));
    const problem = mistake(word, answer, reference.search(word));
    if (problem !== undefined && !hasWarned) complain(`${name} answers wrongly: ${problem}`);
    hasWarned ||= problem !== undefined;
    return answer;
  }
  return {
    ...built,
    engine: {
      search,
      ...methodsOf(engine.unwatched, (call) => explaining(() => engine.perform(call))),
    },
    statistics: () => explaining(() => checkedStatistics(engine, reference)),
  };
}
