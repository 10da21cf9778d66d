/** The options with which `search` and `stats` choose a version, and the index that they give. */
import { Option, type Command } from 'commander';
import { buildIndex } from '../../build.ts';
import type { Engine } from '../../engine.ts';
import { InputError } from '../../errors.ts';
import { SAMPLE } from '../../paths.ts';
import { HASH_NAMES, type TableOptions } from '../../table-options.ts';
import type { Version } from '../../version.ts';
import { withCorpusOptions, type CorpusFlags } from '../corpus-options.ts';
import type { Opened } from '../dialogue.ts';
import { jsonOption, loadOption, maxLoadOption, seedOption } from '../options.ts';
import { withProgress } from '../status.ts';

export interface IndexFlags extends CorpusFlags, TableOptions {
  index: string;
  load?: string;
  json?: boolean;
}

export interface OpenedEngine extends Opened {
  engine: Engine;
}

/** `shared` may not import an engine, so `cli.ts` hands them in. */
export interface Engines {
  versions: Record<string, Version>;
  openSaved(flags: IndexFlags): Promise<OpenedEngine>;
}

export function withIndexOptions(command: Command, { versions }: Engines): Command {
  const ids = Object.keys(versions);
  command.addOption(
    new Option('--index <version>', 'the version to use').choices(ids).default('packed'),
  );
  return withCorpusOptions(command)
    .addOption(loadOption().conflicts(['corpus', 'encoding', 'maxLoad', 'seed']))
    .addOption(maxLoadOption())
    .addOption(
      new Option('--hash <family>', 'the family of Index 5 and 6 (default: h3)').choices(
        HASH_NAMES,
      ),
    )
    .addOption(seedOption('draw the same hash functions in every run'))
    .addOption(jsonOption());
}

export async function openIndex(flags: IndexFlags, engines: Engines): Promise<OpenedEngine> {
  refuseIdleSettings(flags, engines);
  if (flags.load !== undefined) {
    if (flags.index !== 'packed') throw new InputError('--load goes only with --index packed');
    return engines.openSaved(flags);
  }
  const { corpus = SAMPLE, words = 'thesis', maxLoad, hash, seed } = flags;
  const { name, load } = engines.versions[flags.index];
  const started = Date.now();
  const engine = new (await load())({ maxLoad, hash, seed });
  const summary = await withProgress((onProgress) =>
    buildIndex(engine, corpus, { ...flags, onProgress }),
  );
  return { name, engine, rule: words, summary, milliseconds: Date.now() - started };
}

/** A setting that did nothing would mislead an experiment. A seed is harmless, so it may stay. */
function refuseIdleSettings(flags: IndexFlags, { versions }: Engines): void {
  const { name, settings } = versions[flags.index];
  for (const [setting, flag] of [
    ['maxLoad', '--max-load'],
    ['hash', '--hash'],
  ] as const) {
    if (flags[setting] === undefined || settings.includes(setting)) continue;
    const takers = Object.keys(versions).filter((id) => versions[id].settings.includes(setting));
    throw new InputError(
      `${name} has no use for ${flag}, which goes with --index ${takers.join(', ')}`,
    );
  }
}
