/** Reads a list of real misspellings. */
import { badLine } from '../../../shared/corpus/faults.ts';
import { InputError } from '../../../shared/system/errors.ts';
import { linesIn } from '../../harness/line-files.ts';

/** A wrong word, and the word that was meant. One wrong word can stand in several pairs. */
export type Misspelling = [wrong: string, right: string];

export async function readMisspellings(path: string): Promise<Misspelling[]> {
  const pairs: Misspelling[] = [];
  for await (const [line, number] of linesIn(path)) {
    const words = line
      .toLowerCase()
      .split('\t')
      .map((word) => word.trim().replace(/^"(.*)"$/, '$1'));
    if (words.length !== 2) throw badLine(path, number, 'not two words with a tab between them');
    pairs.push(words as Misspelling);
  }
  if (pairs.length === 0) throw new InputError(`${path} is empty`);
  return pairs;
}
