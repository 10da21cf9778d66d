/** Gives every rank a word of its own. Common words are short, and rare ones long or odd. */

const ENGLISH = `the of and in to a is as was that by for with on are from his an it or be which at
  he were this not also have has its their but other had one such can they first been more most who
  some these all into used than there many after two only when time between may however would new
  during about over including world known while both being later century called states through`.split(
  /\s+/,
);

const ONSETS = 'b c d f g h j k l m n p r s t v w z br ch cl dr fl gr pl pr sh st th tr'.split(' ');
const VOWELS = 'a e i o u ea io ou'.split(' ');

/** No ending is syllables and then another ending, so a word can be taken apart in only one way. */
const ENDINGS = ['', 'n', 's', 'l', 'r', 'nt', 't', 'ting', 'red', 'lism', 'ntic', 'rst', 'm'];

/** What the thesis's word rule takes for new words: about a third of a real vocabulary. */
const ODDITIES: ((word: string, k: number) => string)[] = [
  (word) => `"${word}`,
  (word) => `${word}"`,
  (word) => `(${word}`,
  (word) => `${word})`,
  (word) => `${word}'s`,
  (word) => `${word};`,
  (word) => `${word}:`,
  (word, k) => `${word}-${plainWord(k % 97)}`,
  (_, k) => String(k),
  (word, k) => [`${word}’s`, `${word}é`, `${word}–${k % 100}`, `${word}ø`, inGreek(k)][k % 5],
];
const ODD_FROM_RANK = 2000;
const ODD_PERIOD = 30;

/** The word of a rank, from 0 for "the". */
export function spell(rank: number): string {
  const oddity = rank >= ODD_FROM_RANK ? ODDITIES.at(rank % ODD_PERIOD) : undefined;
  const k = Math.floor(rank / ODD_PERIOD);
  return oddity ? oddity(plainWord(k), k) : plainWord(rank);
}

/** The rank written in syllables for digits, and an ending. */
export function plainWord(rank: number): string {
  if (rank < ENGLISH.length) return ENGLISH[rank];
  const base = ONSETS.length * VOWELS.length;
  let word = ENDINGS[rank % ENDINGS.length];
  for (let rest = rank; rest > 0; rest = Math.floor(rest / base)) {
    const digit = rest % base;
    word = ONSETS[digit % ONSETS.length] + VOWELS[Math.floor(digit / ONSETS.length)] + word;
  }
  return ENGLISH.includes(word) ? `${word}x` : word;
}

function inGreek(k: number): string {
  return `${k}`.replace(/\d/g, (digit) => 'αλεμοτικυρ'[Number(digit)]);
}
