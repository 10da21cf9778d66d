/** The cell that finds a substring with no index, as a second opinion. */
import { wordsOf } from '../../../shared/words.ts';
import { documentsOf, type Source } from '../../harness/source.ts';
import { taskOf } from '../../harness/task.ts';
import { answerOf, type Answer } from './answers.ts';

export const SCAN_TEXT = taskOf(import.meta.url, scanText);

export async function scanText(job: { source: Source; fragment: string }): Promise<Answer> {
  const ids: number[] = [];
  let id = 0;
  for await (const { bytes } of documentsOf(job.source)) {
    const words = wordsOf(bytes.toString(), job.source.words);
    if (words.some((word) => word.includes(job.fragment))) ids.push(id);
    id++;
  }
  return answerOf(ids);
}
