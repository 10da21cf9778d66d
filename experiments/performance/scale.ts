import { stat } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { isGap } from '../harness/cell.ts';
import type { Corpus } from '../harness/corpora.ts';
import type { Experiment, Row } from '../harness/experiment.ts';
import type { Run } from '../harness/run.ts';
import { withScratchFile } from '../harness/scratch.ts';
import { requirePlainFile } from '../harness/source.ts';
import { fixed, mebibytes, milliseconds } from '../harness/report/values.ts';
import { SCAN_FOR, sampleWords } from './whole-corpus/scan.ts';
import { BUILD_AND_SAVE, LOAD_SAVED } from './whole-corpus/cells.ts';

export const scale: Experiment = {
  name: 'scale',
  thesis: '§7.5',
  shows: 'The packed engine on 100 MB and on all 6 GB, checked against a scan of the file',
  onlyWhenNamed: true,

  async run(run) {
    const rows: Row[] = [];
    for (const corpus of await run.corpora([6, 10])) {
      rows.push(...(await withScratchFile((saved) => wholeRows(run, corpus, saved))));
    }
    const note =
      "One whole process each, on Node's default heap, and the peak includes the answers. " +
      "The thesis's published build of the real file 10 took 953 s, with a heap of 8 GB.";
    return { tables: [{ title: 'Building and loading', note, rows }], figures: [] };
  },
};

async function wholeRows(run: Run, { label, source }: Corpus, saved: string): Promise<Row[]> {
  await requirePlainFile(source);
  const words = await sampleWords(source.path);
  const job = { corpus: source.path, saved, words };
  const built = await run.cell(`building ${label}`, BUILD_AND_SAVE, job);
  if (isGap(built)) return [{ Corpus: label, Step: 'build', Time: built }];
  const loaded = await run.cell(`loading ${label}`, LOAD_SAVED, job);
  const expected = await run.cell(`scanning ${label}`, SCAN_FOR, { path: source.path, words });

  const rows: Row[] = [];
  for (const [step, whole, input] of [
    ['build', built, source.path],
    ['load', loaded, saved],
  ] as const) {
    const row = { Corpus: label, Step: step, 'Read (MiB)': mebibytes((await stat(input)).size, 0) };
    if (isGap(whole)) return [...rows, { ...row, Time: whole }];
    const agreeing = isGap(expected)
      ? expected
      : `${words.filter((_, i) => isDeepStrictEqual(whole.answers[i], expected[i])).length} of ${words.length}`;
    rows.push({
      ...row,
      n: whole.n,
      u: whole.u,
      Time: milliseconds(whole.milliseconds),
      'ns per word': fixed((1e6 * whole.milliseconds) / whole.n, 0),
      'Peak (MiB)': mebibytes(whole.peakBytes, 0),
      'Answers as in the scan': agreeing,
    });
  }
  return rows;
}
