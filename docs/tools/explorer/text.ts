/** The explorer's text, cut into documents and words by the project's own reader and rule. */
import { Buffer } from 'node:buffer';
import { collidingWords } from '../../../experiments/harness/stand-ins/colliding.ts';
import type { Corpus } from '../../../shared/testing/model.ts';
import { END_MARKER, Splitter } from '../../../shared/corpus/splitter.ts';
import { wordsOf, type WordRule } from '../../../shared/words.ts';

/** More would be neither quick to redraw nor possible to take in. */
export const MOST_WORDS = 1000;
export const MOST_CHARACTERS = 100_000;

export const COLLIDING_TEXT = `Generated to collide.\n${[...collidingWords(160)].join(' ')}\n${END_MARKER}\n`;

/** What a text of the user's own starts as. */
export const SMALL_TEXT = `Ice.\nIce is ice.\n${END_MARKER}\nSnow.\nSnow is soft.\n${END_MARKER}\n`;

/** Document n is about the number n. It has the long lists and the wide gaps that the sample lacks. */
export const NUMBERS_TEXT = Array.from({ length: 300 }, (_, n) => {
  const kinds = {
    even: n % 2 === 0,
    odd: n % 2 === 1,
    square: Number.isInteger(Math.sqrt(n)),
    cube: Math.round(Math.cbrt(n)) ** 3 === n,
    power: n > 0 && (n & (n - 1)) === 0, // of two
  };
  const words = Object.entries(kinds).flatMap(([word, holds]) => (holds ? word : []));
  return `${n}.\n${words.join(' ')}\n${END_MARKER}\n`;
}).join('');

export interface Text {
  corpus: Corpus;
  words: number;
  isCut: boolean;
}

export function readText(text: string, rule: WordRule): Text {
  const splitter = new Splitter();
  const all: Corpus = [];
  for (const documents of [
    splitter.push(Buffer.from(text.slice(0, MOST_CHARACTERS))),
    splitter.finish(),
  ]) {
    for (const { title, bytes } of documents)
      all.push({ title, words: wordsOf(bytes.toString(), rule) });
  }
  const words = all.reduce((sum, document) => sum + document.words.length, 0);
  return {
    corpus: firstWords(all, MOST_WORDS),
    words: Math.min(words, MOST_WORDS),
    isCut: words > MOST_WORDS || text.length > MOST_CHARACTERS,
  };
}

/** The corpus as far as its nth word. */
export function firstWords(corpus: Corpus, n: number): Corpus {
  const start: Corpus = [];
  for (const { title, words } of corpus) {
    if (n <= 0) break;
    start.push({ title, words: words.slice(0, n) });
    n -= words.length;
  }
  return start;
}
