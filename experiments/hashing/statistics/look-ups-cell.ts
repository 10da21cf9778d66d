/** The cell that builds an engine, and asks it for one word after another. */
import { addDocuments } from '../../../shared/build.ts';
import { versionOf, type Choice } from '../../harness/entrants.ts';
import { documentsOf, type Source } from '../../harness/source.ts';
import { taskOf } from '../../harness/task.ts';
import { startStep, timeQuick, type Effort } from '../../harness/timing.ts';
import { readVocabulary } from '../inputs/vocabulary.ts';
import { shuffled } from './quality.ts';

export interface LookUpsJob {
  choice: Choice & { seed: number };
  source: Source;
  effort: Effort;
}

/** In milliseconds. */
export type MeanTimes = Record<'hit' | 'miss', number>;

export const TIME_EVERY_WORD = taskOf(import.meta.url, timeEveryWord);

export async function timeEveryWord({ choice, source, effort }: LookUpsJob): Promise<MeanTimes> {
  const hits = shuffled(await readVocabulary({ source, isWordList: false }), choice.seed);
  const present = new Set(hits);
  const misses = hits.map((word) => `${word}q`).filter((word) => !present.has(word));

  startStep('build');
  const engine = new (await versionOf(choice.index).load())(choice);
  await addDocuments(engine, documentsOf(source), source);

  async function timeOf(words: string[]): Promise<number> {
    // Copied in their new order, so that no time goes into fetching a query from far-off memory.
    const queries: string[] = JSON.parse(JSON.stringify(words));
    let next = 0;
    const search = (): number => {
      const answer = engine.search(queries[next++ % queries.length]);
      return typeof answer === 'boolean' ? Number(answer) : answer.length;
    };
    return (await timeQuick(search, effort)).median;
  }
  return { hit: await timeOf(hits), miss: await timeOf(misses) };
}
