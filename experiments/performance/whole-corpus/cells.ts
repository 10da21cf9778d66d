/** The cells that build and save a whole index, and that load it again. */
import { QueryIndex } from '../../../index6/queries/engine.ts';
import { peakBytes } from '../../harness/peak-memory.ts';
import { taskOf } from '../../harness/task.ts';

export interface WholeJob {
  corpus: string;
  saved: string;
  words: string[];
}

export interface Whole {
  /** From the start of the process until the index is ready. */
  milliseconds: number;
  peakBytes: number;
  n: number;
  u: number;
  answers: number[][];
}

export const BUILD_AND_SAVE = taskOf(import.meta.url, buildAndSave);

export async function buildAndSave({ corpus, saved, words }: WholeJob): Promise<Whole> {
  const index = await QueryIndex.build(corpus);
  const whole = answer(index, words);
  await index.save(saved);
  return whole;
}

export const LOAD_SAVED = taskOf(import.meta.url, loadSaved);

export async function loadSaved({ saved, words }: WholeJob): Promise<Whole> {
  return answer(await QueryIndex.load(saved), words);
}

function answer({ engine, summary }: QueryIndex, words: string[]): Whole {
  const milliseconds = performance.now();
  const answers = words.map((word) => engine.search(word).map(({ id }) => id));
  return {
    milliseconds,
    peakBytes: peakBytes(),
    n: summary.words,
    u: engine.parts.records.u,
    answers,
  };
}
