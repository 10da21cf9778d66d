/** A second opinion on a search: regular expressions over the file, with none of the project's code. */
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { taskOf } from '../../harness/task.ts';
import { startStep } from '../../harness/timing.ts';

const MARKER = '---END.OF.DOCUMENT---';
const SPACE = String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`;

/** The words of the phrases are among the words. */
export interface Sample {
  words: string[];
  phrases: string[][];
}

/** A list of documents can have millions of numbers, so we compare its length and checksum. */
export interface Digest {
  count: number;
  checksum: number;
}

export function digestOf(ids: ArrayLike<number>): Digest {
  return { count: ids.length, checksum: crc32(new Uint8Array(Int32Array.from(ids).buffer)) };
}

/** About twenty pairs of plain words from the file's two ends, a common pair, and an absent one. */
export async function sampleOf(path: string): Promise<Sample> {
  const file = await open(path);
  const { size } = await file.stat();
  const ends = await Promise.all(
    [0, Math.max(0, size - 20_000)].map((at) => file.read(Buffer.alloc(20_000), 0, 20_000, at)),
  );
  await file.close();
  const pairs = ends.flatMap(({ buffer }) => {
    const all = [...new Set(buffer.toString().match(/(?<= )[a-z]+ [a-z]+(?= )/g))];
    const longest = all.toSorted((a, b) => b.length - a.length).slice(0, 3); // they are rare
    return [...longest, ...all.filter((_, i) => i % Math.ceil(all.length / 7) === 0)];
  });
  const phrases = [...new Set(['of the', ...pairs, 'the qqqxqqq'])].map((pair) => pair.split(' '));
  return { words: [...new Set(phrases.flat())], phrases };
}

export const SCAN_FOR = taskOf(import.meta.url, scanFor);

/** The documents of each word, and then those of each phrase, under the thesis's word rule. */
export async function scanFor(job: Sample & { path: string }): Promise<Digest[]> {
  const { path, words, phrases } = job;
  const alone = (text: string): string => `(?<![^${SPACE}])(${text})[,.!?]?(?![^${SPACE}])`;
  const anyWord = new RegExp(alone(words.join('|')), 'g');
  const between = `[,.!?]?[${SPACE}]+(?:[,.!?][${SPACE}]+)*`; // a lone mark is no word
  const rows = phrases.map((phrase) => new RegExp(alone(phrase.join(between))));
  const found = [...words, ...phrases].map((): number[] => []);

  let id = 0;
  function scan(document: string): void {
    if (document.trim() === '') return;
    const text = document.toLowerCase();
    const present = new Set(Array.from(text.matchAll(anyWord), ([, word]) => word));
    for (const word of present) found[words.indexOf(word)].push(id);
    for (const [i, phrase] of phrases.entries()) {
      if (phrase.every((word) => present.has(word)) && rows[i].test(text))
        found[words.length + i].push(id);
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
  return found.map(digestOf);
}
