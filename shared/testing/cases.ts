/** Small corpora that each catch one way to go wrong. Every word of each is searched for. */
import type { Corpus } from './model.ts';

/** One document for each text. Its first word is its title. */
function corpus(...texts: string[]): Corpus {
  return texts.map((text) => ({ title: text.split(' ')[0], words: text.toLowerCase().split(' ') }));
}

/** "w0 w1 w2 …": as many different words as asked for. */
export function differentWords(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `w${i}`);
}

export const CASES: Record<string, Corpus> = {
  'no documents': [],
  'one word': corpus('Ice'),
  'a word repeated in one document': corpus('Ice is ice and ice'),
  'a word repeated in its third document': corpus('A ice', 'B ice', 'C ice ice'),
  'documents in corpus order': corpus('C ice', 'A snow', 'B ice snow', 'D ice'),
  'two adjacent documents with one title': corpus('Mercury planet', 'Mercury planet metal'),
  'a document with no words': [{ title: '?', words: [] }, ...corpus('Ice')],
  'words that are prefixes of each other': corpus('A a aa', 'B aaa ab', 'C aaaaaaaa aaaaaaaaa'),
  "names from JavaScript's prototypes": corpus('A constructor __proto__', 'B tostring length'),
  'words beyond ASCII': corpus('A núria 東京', 'B 🦊 κόσμος núria'),
  'words that only look alike': corpus('A caf\u00e9 1', 'B cafe\u0301 01 1.0'),
  'words with the same hash in Java': corpus('A anan anc0', 'B c0an c0c0 anan'),
  'a word whose hash in Java is −2³¹': corpus('A polygenelubricants'),
  'zero characters': corpus('A a \0a', 'B a\0 a\0\0 \0'),
  'words on either side of 256 characters': corpus(
    ...[255, 256, 257].map((d) => `A ${'x'.repeat(d)}`),
  ),
  'enough words to double a table': corpus(
    ...['A', 'B'].map((t) => [t, ...differentWords(600)].join(' ')),
  ),
  'one word in many documents': corpus(...differentWords(70).map((title) => `${title} the`)),
};
