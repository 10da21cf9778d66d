/** The sizes that a stand-in must hit: the thesis's wherever it gives them. */
import { COURSE_FILES } from '../course-files.ts';

export interface Target {
  words: number;
  documents: number;
  uniqueWords: number;
  postings: number;
}

/** The memory table implies the documents of files 7 to 9. File 10's are our own assumption. */
const DOCUMENTS = [...COURSE_FILES.documents, 17_800, 47_000, 130_600, 2_000_000];

/** File 10's postings are an assumption too: 0.45 for each word, up from 0.40 in file 9. */
const POSTINGS = [...COURSE_FILES.postings, 0.45 * COURSE_FILES.words[9]];

/** For files 1 to 10. */
export const TARGETS: Target[] = COURSE_FILES.words.map((words, i) => ({
  words,
  documents: DOCUMENTS[i],
  uniqueWords: COURSE_FILES.uniqueWords[i],
  postings: POSTINGS[i],
}));

/** The count due after n words: a power law, like Heaps', through the two nearest files. */
export function dueAfter(n: number, count: 'uniqueWords' | 'postings'): number {
  const next = TARGETS.findIndex(({ words }) => words >= n);
  const i = next === -1 ? TARGETS.length - 1 : Math.max(1, next);
  const [from, to] = [TARGETS[i - 1], TARGETS[i]];
  const exponent = Math.log(to[count] / from[count]) / Math.log(to.words / from.words);
  return from[count] * (n / from.words) ** exponent;
}
