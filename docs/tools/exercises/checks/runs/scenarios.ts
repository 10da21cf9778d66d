/** One large run for each quantity. Each is tried at a size above 2⁸, and then at its `most`. */
import type { Corpus } from '../../../../../shared/testing/model.ts';
import { documentsOf, upTo } from '../corpora.ts';
import { EDGE_WORDS, edgeTexts, probeOf } from './edges.ts';
import { Dice } from './generate.ts';
import type { Scenario } from './large.ts';

/** Above 2¹⁶, and above the 125,000 or so arguments that `f(...list)` can take. */
const LONG = 140_000;

const each = (...words: string[]): { word: string }[] => words.map((word) => ({ word }));

/** Long lists, high numbers and many ties. Cut to 8 or 16 bits, the words' counts change their order. */
export const MANY_DOCUMENTS: Scenario = {
  name: 'many documents',
  most: LONG,
  corpus(n) {
    const [texts, dice] = [edgeTexts(n), new Dice(1)];
    return documentsOf(n, (id) => {
      const words = texts[id];
      const lacksThe = dice.oneIn(100);
      if (dice.oneIn(lacksThe ? 4 : 400)) words.push('few');
      if (!lacksThe) words.push('the');
      if (id >= 0.45 * n) words.push('tha');
      if (id % 1500 < 2) words.push('thy', 'the');
      if (id === 127) words.push('early');
      if (id === n - 1 || id === n >> 1) words.push('rare', 'gem');
      return words;
    });
  },
  questions: (n) => [
    ...each('few', 'rare', 'thy', 'the'),
    { words: ['rare', 'gem'], letters: 'ra', k: 10, typed: 'thy', edits: 1 },
    { words: ['the', 'rare'], letters: 'th', k: 10 },
    { words: ['few', 'the'], k: 300 },
    { words: ['the', 'tha'], k: Math.floor(0.52 * n) },
    { words: ['the', 'the'], k: n },
    // One list goes on long after the other has ended.
    { words: ['early', 'the'] },
    { words: ['the', 'early'] },
    { words: ['tha', 'thy'] },
    { words: ['rare', 'tha'] },
    { words: ['tha', 'few', 'the'] },
    { words: ['the'] },
    ...EDGE_WORDS.map((word) => ({ word, words: [probeOf(word), word] })),
  ],
};

/** In base 26, so that the words are short, and all lie below one node of a trie. */
function wordNumber(i: number): string {
  return (i < 26 ? 'ww' : wordNumber(Math.floor(i / 26) - 1)) + String.fromCharCode(97 + (i % 26));
}

export const MANY_WORDS: Scenario = {
  name: 'many words',
  most: LONG,
  corpus(n) {
    const words = upTo(n).map(wordNumber);
    const documents = documentsOf(Math.ceil(n / 100), (id) =>
      words.slice(100 * id, 100 * id + 100),
    );
    return [...documents, { title: 'Again', words: words.filter((_, i) => i % 97 === 0) }];
  },
  questions: (n) => [
    ...each(...upTo(61).map((i) => wordNumber(Math.floor((i * (n - 1)) / 60))), wordNumber(n)),
    { words: [wordNumber(n - 2), wordNumber(n - 1)], k: 10, typed: wordNumber(n), edits: 1 },
    { letters: wordNumber(20), k: 300, typed: 'wwab', edits: 2 },
    { letters: 'w', k: n },
  ],
};

/** High positions, counts and lengths. Cut to 8 or 16 bits, the positions of "snow man" would meet. */
export const LONG_DOCUMENTS: Scenario = {
  name: 'long documents',
  most: LONG,
  corpus(n): Corpus {
    const marks: Record<number, string> = { 5: 'snow', 262: 'man', 65_542: 'man', 65_536: 'snow' };
    const texts = [
      ['ice', 'b'],
      [...upTo(n).map((at) => marks[at] ?? 'a'), 'snow', 'ice', 'a', 'cream'],
      ['a', 'man', 'cream', 'ice'],
      upTo(n >> 1).map((at) => (at % 256 === 255 ? 'ice' : 'b')),
      ['snow', 'a'],
    ];
    return documentsOf(texts.length, (id) => texts[id]);
  },
  questions: () => [
    ...each('a', 'cream'),
    ...['a cream', 'snow man', 'snow ice', 'man a', 'cream a', 'ice b', 'snow a', 'b'].map(
      (text) => ({
        words: text.split(' '),
        k: 10,
      }),
    ),
    { letters: '', k: 10 },
  ],
};

/** A trie is as deep as its longest word. */
export const LONG_WORDS: Scenario = {
  name: 'long words',
  most: 70_000,
  corpus(n) {
    const long = 'x'.repeat(n);
    const texts = [
      [long, 'x'],
      [`${long}y`, 'xy'],
      [`${long}z`, `${long}y`],
    ];
    return documentsOf(texts.length, (id) => texts[id]);
  },
  questions(n) {
    const long = 'x'.repeat(n);
    return [
      ...each(long, `${long}y`, `${long}x`, long.slice(1)),
      { letters: 'x', k: 10, typed: 'xx', edits: 1 },
      { letters: long, k: 2, words: [`${long}z`, `${long}y`] },
    ];
  },
};

/** Each word has a first letter of its own, so a trie's root has as many children. */
const manyLetters = (n: number): string[] => upTo(n).map((i) => String.fromCharCode(0x4e00 + i));

/** Many words in a query, of which a document may lack just one, and many letters in a typed word. */
export const LONG_QUERIES: Scenario = {
  name: 'long queries',
  most: 300,
  corpus(n) {
    const words = manyLetters(n);
    const places = [0, 3, 4, 8, 16, 31, 32, 33, 64, 128, 255, 256, 257, n - 1];
    const texts = [
      words,
      ...places.flatMap((at) => [words.with(at, 'a'), [words[at]]]),
      words.slice(0, n - 256),
      words.map(() => 'a'),
      words.slice(1).map(() => 'a'),
      [1, 257, n, n + 2, 2 * n, 2 * n + 1].map((length) => 'b'.repeat(length)),
      [`${'b'.repeat(n - 2)}ab`, `${'b'.repeat(33)}ab`],
    ];
    return documentsOf(texts.length, (id) => texts[id]);
  },
  questions(n) {
    const words = manyLetters(n);
    return [
      ...[n, 257, 256, 65, 33, 32].map((count) => ({ words: words.slice(0, count), k: n })),
      { words: words.map(() => 'a'), letters: '', k: n },
      ...each(words[0], words[n - 1]),
      ...[n - 1, 256, 34].map((count) => ({ typed: `${'b'.repeat(count)}a`, edits: 2 })),
      { typed: 'b'.repeat(40), edits: 260 },
      ...[0, 2, n].map((edits) => ({ typed: 'b'.repeat(n), edits })),
    ];
  },
};
