/** Lists whose gaps and lengths lie where a varint needs another byte, or a block is just full. */
import { upTo } from '../corpora.ts';

const GAPS = [127, 128, 129, 256, 16_383, 16_384, 16_385, 65_536];

/** The postings before the first such gap, so that it meets the end of a small array or of a stride. */
const HEADS = [0, 1, 2, 3, 6, 12, 28, 60, 124];

const LENGTHS = [512, 1024, 4096];

/** Shorter than any stride, and a prime. */
const PROBE_EVERY = 11;

/** They are uneven, since a decoder that has lost its place among equal gaps is still right. */
const shortGaps = (count: number): number[] => upTo(count).map((i) => 1 + (i % 3));

/** The gaps of each word, as far as n documents have room for the wide ones. */
function gapsByWord(n: number): [string, number[]][] {
  const wide = GAPS.flatMap((gap) =>
    HEADS.map((head): [string, number[]] => {
      const count = Math.min(140, Math.floor((0.95 * n) / gap));
      const gaps = [...shortGaps(head), ...Array(count).fill(gap), ...shortGaps(40)];
      return [`gap${gap}after${head}`, gaps];
    }),
  );
  return [...wide, ...LENGTHS.map((d): [string, number[]] => [`length${d}`, shortGaps(d)])];
}

export const EDGE_WORDS = gapsByWord(0).map(([word]) => word);

/** A rarer word that stands on, before or after some postings of this one, and on its last. */
export const probeOf = (word: string): string => `at${word}`;

/** The words of each of n documents. */
export function edgeTexts(n: number): string[][] {
  const texts = upTo(n).map((): string[] => []);
  for (const [phase, [word, gaps]] of gapsByWord(n).entries()) {
    let id = -1;
    for (const [i, gap] of gaps.entries()) {
      id += gap;
      if (i === gaps.length - 1) texts[id]?.push(probeOf(word));
      else if ((i + phase) % PROBE_EVERY === 0) texts[id + (i % 3) - 1]?.push(probeOf(word));
      texts[id]?.push(word);
    }
  }
  return texts;
}
