/** The options with which `search` and `stats` choose a version, and the index that they give. */
import { Option, type Command } from 'commander';
import { buildIndex } from '../../build.ts';
import type { Engine } from '../../engine.ts';
import { InputError } from '../../errors.ts';
import { SAMPLE } from '../../paths.ts';
import { HASH_NAMES } from '../../table-options.ts';
import type { Opened } from '../dialogue.ts';
import {
  corpusOption,
  encodingOption,
  jsonOption,
  maxLoadOption,
  seedOption,
  wordsOption,
} from '../options.ts';
import { withProgress } from '../status.ts';
import {
  createEngine,
  VERSION_IDS,
  VERSIONS,
  type EngineChoice,
} from '../../../experiments/versions.ts';
import {
  loadOption,
  openQueryIndex,
  type QueryFlags,
} from '../../../index6/queries/commands/open-query-index.ts';

export interface IndexFlags extends QueryFlags, EngineChoice {
  json?: boolean;
}

export function withIndexOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--index <version>', 'the version to use').choices(VERSION_IDS).default('packed'),
    )
    .addOption(corpusOption())
    .addOption(loadOption().conflicts(['corpus', 'encoding', 'maxLoad', 'seed']))
    .addOption(wordsOption())
    .addOption(encodingOption())
    .addOption(maxLoadOption())
    .addOption(
      new Option('--hash <family>', 'the family of Index 5 and 6 (default: h3)').choices(
        HASH_NAMES,
      ),
    )
    .addOption(seedOption('draw the same hash functions in every run'))
    .addOption(jsonOption());
}

export async function openIndex(flags: IndexFlags): Promise<Opened & { engine: Engine }> {
  refuseIdleSettings(flags);
  if (flags.load !== undefined) {
    if (flags.index !== 'packed') throw new InputError('--load goes only with --index packed');
    const opened = await openQueryIndex(flags);
    return { ...opened, engine: opened.index.engine };
  }
  const { corpus = SAMPLE, words = 'thesis', encoding } = flags;
  const started = Date.now();
  const engine = await createEngine(flags);
  const summary = await withProgress((onProgress) =>
    buildIndex(engine, corpus, { words, encoding, onProgress }),
  );
  const { name } = VERSIONS[flags.index];
  return { name, engine, rule: words, summary, milliseconds: Date.now() - started };
}

/** A setting that did nothing would mislead an experiment. A seed is harmless, so it may stay. */
function refuseIdleSettings(flags: IndexFlags): void {
  const { name, settings } = VERSIONS[flags.index];
  for (const [setting, flag] of [
    ['maxLoad', '--max-load'],
    ['hash', '--hash'],
  ] as const) {
    if (flags[setting] === undefined || settings.includes(setting)) continue;
    const takers = VERSION_IDS.filter((id) => VERSIONS[id].settings.includes(setting));
    throw new InputError(
      `${name} has no use for ${flag}, which goes with --index ${takers.join(', ')}`,
    );
  }
}
