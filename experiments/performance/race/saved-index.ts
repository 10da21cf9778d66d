/** What saving an index buys: `wikisearch build` beside `wikisearch search --load`. */
import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { corpusFiles } from '../../../shared/corpus/reader.ts';
import { isGap } from '../../harness/cell.ts';
import type { Corpus } from '../../harness/corpora.ts';
import type { Row } from '../../harness/experiment.ts';
import { fixed, mebibytes, timed } from '../../harness/report/values.ts';
import type { Run } from '../../harness/run.ts';
import { CLI, node, timeCommands } from './commands.ts';

export async function savedIndexRow(run: Run, { source }: Corpus, folder: string): Promise<Row> {
  const out = join(folder, 'saved.wsi');
  const encoding = source.encoding === undefined ? [] : ['--encoding', source.encoding];
  const corpus = ['--corpus', resolve(source.path), ...encoding, '--words', 'unicode'];
  const { builds, searches } = run.method.effort;
  const building = { ...node(CLI, 'build', ...corpus, '--out', out), folder };
  const [build] = await timeCommands(run, [building], builds);
  if (isGap(build)) return { Build: build };
  const [load] = await timeCommands(run, [node(CLI, 'search', '--load', out, 'the')], searches);

  let corpusBytes = 0;
  for (const { path } of await corpusFiles(source.path)) corpusBytes += (await stat(path)).size;
  const { size } = await stat(out);
  return {
    'Corpus (MiB)': mebibytes(corpusBytes, 1),
    'Index (MiB)': mebibytes(size, 1),
    'Size ratio': fixed(size / corpusBytes, 2),
    Build: timed(build),
    'Load and answer': isGap(load) ? load : timed(load),
    'Time ratio': isGap(load) ? undefined : fixed(load.median / build.median, 2),
  };
}
