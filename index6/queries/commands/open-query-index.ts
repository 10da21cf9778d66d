/** The index of `query` and `build`, and of `--load` wherever it is given. */
import type { Engine } from '../../../shared/engine.ts';
import { InputError } from '../../../shared/errors.ts';
import { SAMPLE } from '../../../shared/paths.ts';
import type { Opened } from '../../../shared/terminal/dialogue.ts';
import type { CorpusFlags } from '../../../shared/terminal/corpus-options.ts';
import { withProgress } from '../../../shared/terminal/status.ts';
import type { QueryIndex } from '../engine.ts';

export interface QueryFlags extends CorpusFlags {
  load?: string;
}

export async function openQueryIndex(flags: QueryFlags): Promise<Opened & { index: QueryIndex }> {
  const { QueryIndex } = await import('../engine.ts');
  const { load, corpus = SAMPLE, words } = flags;
  const started = Date.now();
  const index =
    load === undefined
      ? await withProgress((onProgress) =>
          QueryIndex.build(String(corpus), { ...flags, onProgress }),
        )
      : await QueryIndex.load(load, { ...flags, corpus: flags.corpus?.toString() });
  const { rule, summary } = index;
  if (words !== undefined && words !== rule) {
    throw new InputError(
      `${load} was built with --words ${rule}; build it again for --words ${words}`,
    );
  }
  return {
    name: 'Packed',
    index,
    rule,
    summary,
    milliseconds: Date.now() - started,
  };
}

/** The same, for the commands that work on any engine. */
export async function openSaved(flags: QueryFlags): Promise<Opened & { engine: Engine }> {
  const opened = await openQueryIndex(flags);
  return { ...opened, engine: opened.index.engine };
}
