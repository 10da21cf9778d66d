/** The cell that finds n for a corpus. */
import { addDocuments } from '../../shared/build.ts';
import { createEngine } from '../versions.ts';
import { documentsOf, type Source } from './source.ts';
import { taskOf } from './task.ts';

export const COUNT_WORDS = taskOf(import.meta.url, countWords);

export async function countWords(source: Source): Promise<number> {
  const engine = await createEngine({ index: 'packed' });
  return (await addDocuments(engine, documentsOf(source), source)).words;
}
