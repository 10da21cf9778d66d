/** A second opinion on a search: a regular expression over the file, with none of the project's code. */
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { startStep } from '../../harness/timing.ts';
import { taskOf } from '../../harness/task.ts';

const MARKER = '---END.OF.DOCUMENT---';
const SPACE = String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`;

/** About twenty plain words from each end of the file, of every frequency, and one that is absent. */
export async function sampleWords(path: string): Promise<string[]> {
  const file = await open(path);
  const { size } = await file.stat();
  const ends = await Promise.all(
    [0, Math.max(0, size - 20_000)].map((at) => file.read(Buffer.alloc(20_000), 0, 20_000, at)),
  );
  await file.close();
  const samples = ends.flatMap(({ buffer }) => {
    const words = [...new Set(buffer.toString().match(/(?<= )[a-z]+(?= )/g))];
    return words.filter((_, i) => i % Math.ceil(words.length / 20) === 0);
  });
  return [...new Set(['the', ...samples, 'qqqxqqq'])];
}

export const SCAN_FOR = taskOf(import.meta.url, scanFor);

/** For each word, the numbers of the documents that hold it. */
export async function scanFor({
  path,
  words,
}: {
  path: string;
  words: string[];
}): Promise<number[][]> {
  const pattern = new RegExp(`(?<![^${SPACE}])(${words.join('|')})[,.!?]?(?![^${SPACE}])`, 'g');
  const found = words.map((): number[] => []);
  let id = 0;
  function scan(document: string): void {
    if (document.trim() === '') return;
    for (const [, word] of document.toLowerCase().matchAll(pattern)) {
      const ids = found[words.indexOf(word)];
      if (ids.at(-1) !== id) ids.push(id);
    }
    id++;
  }

  let unfinished = '';
  for await (const chunk of createReadStream(path, { encoding: 'utf8', highWaterMark: 2 ** 20 })) {
    const documents = (unfinished + chunk).split(MARKER);
    unfinished = documents.pop() ?? '';
    documents.forEach(scan);
    startStep();
  }
  scan(unfinished);
  return found;
}
