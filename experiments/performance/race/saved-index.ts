/** What saving an index buys: `wikisearch build` beside `wikisearch search --load`. */
import { stat } from 'node:fs/promises';
import { corpusFiles } from '../../../shared/corpus/reader.ts';
import type { Corpus } from '../../harness/corpora.ts';
import type { Row } from '../../harness/experiment.ts';
import type { Run } from '../../harness/run.ts';
import { fixed, mebibytes, timed } from '../../harness/report/values.ts';
import { CLI, timeCommands } from './commands.ts';

export async function savedIndexRows(
  run: Run,
  { label, source }: Corpus,
  out: string,
): Promise<Row[]> {
  run.report('saving and loading');
  const encoding = source.encoding === undefined ? [] : ['--encoding', source.encoding];
  const [build, load] = timeCommands(run, [
    [CLI, 'build', '--corpus', source.path, ...encoding, '--out', out],
    [CLI, 'search', '--load', out, 'the'],
  ]);
  let corpusBytes = 0;
  for (const { path } of await corpusFiles(source.path)) corpusBytes += (await stat(path)).size;
  const { size } = await stat(out);
  return [
    {
      Corpus: label,
      'Corpus (MiB)': mebibytes(corpusBytes, 1),
      'Index (MiB)': mebibytes(size, 1),
      'Size ratio': fixed(size / corpusBytes, 2),
      Build: timed(build),
      'Load and answer': timed(load),
      'Time ratio': fixed(load.median / build.median, 2),
    },
  ];
}
