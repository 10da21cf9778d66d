/** Our index on disk, in the shape of its rivals: built by the command, and searched in a cell. */
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { QueryIndex } from '../../../index6/tuned/engine.ts';
import type { Run } from '../../harness/run.ts';
import type { Source } from '../../harness/source.ts';
import { taskOf } from '../../harness/task.ts';
import { answerOf, type TimedAnswer } from '../race/answers.ts';
import { buildCommand } from '../race/commands.ts';
import { timePasses } from '../race/passes.ts';
import { textOf } from '../race/query-set.ts';
import { freshCell } from '../race/rounds.ts';
import type { Examination, Rival, Workplace } from './rival.ts';

interface SavedJob {
  index: string;
  examination: string;
}

export function prepareOurs(run: Run, source: Source, { folder }: Workplace): Rival {
  const job = { index: join(folder, 'ours.wsi'), examination: join(folder, 'examination.json') };
  return {
    label: 'Ours',
    hasThreads: true,
    index: job.index,
    build: (_, threads) => buildCommand(source, job.index, `--threads=${threads}`),
    async search(_, examination) {
      await writeFile(job.examination, JSON.stringify(examination));
      return freshCell(run, taskOf(import.meta.url, searchSaved), job);
    },
  };
}

export async function searchSaved(job: SavedJob): Promise<TimedAnswer[]> {
  const { queries, pace }: Examination = JSON.parse(await readFile(job.examination, 'utf8'));
  const index = await QueryIndex.load(job.index);
  const searches = queries.map((query) => {
    const text = textOf(query);
    return query.kind === 'best'
      ? () => index.best(text, 10).map(({ id }) => id)
      : () => index.ids(text);
  });
  const times = timePasses(
    searches.map((search) => () => search().length),
    pace,
  );
  return searches.map((search, i) => ({ milliseconds: times[i], ...answerOf(search()) }));
}
