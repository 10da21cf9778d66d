/** Small runs, drawn from a seed: adds and calls, mixed and repeated. */
import { randomSource } from '../../../../../shared/random.ts';
import type { Corpus } from '../../../../../shared/testing/model.ts';
import type { Ask, Method, Question, Run } from '../contract.ts';

/** A few runs are long, for an engine that numbers its calls or has a cache to fill. */
const CALLS = { usually: 40, atMost: 700 };

const PLAIN = 'the ice icy snow sea ship sail seal whale rope rain deck'.split(' ');

/** Words that programs take for something else: a property, a number, or one another. */
const TRICKY = [
  'constructor __proto__ length tostring toString end word next size null undefined',
  '1 2 10 01 1.0 1e1 0 -0 9 NaN',
  'anan anc0 c0an c0c0 polygenelubricants caf\u00e9 cafe\u0301 Cafe cafe \ufeffcafe',
  'a a\0 a\0\0',
].map((text) => text.split(' '));

/** Few letters make words that start alike and are near each other. */
const ALPHABETS = ['ab', 'abc', 'aeinrst', 'aB-é9', 'a,|', '$#*_.', 'a🦊🦋\uff21東', 'az'];

export class Dice {
  private readonly random;

  constructor(seed: number) {
    this.random = randomSource(seed);
  }

  below = (n: number): number => this.random() % n;
  oneIn = (n: number): boolean => this.below(n) === 0;
  pick = <T>(items: T[]): T => items[this.below(items.length)];
  /** The earlier an item stands, the likelier it is. */
  favour = <T>(items: T[]): T => items[Math.floor(items.length * (this.random() / 2 ** 32) ** 3)];
  some = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);
}

/** The first runs are the smallest and plainest, so a common mistake is found where it is easy to see. */
export function* generatedRuns(methods: Method[], count: number): Generator<Run> {
  for (let seed = 0; seed < count; seed++) yield runOf(methods, seed);
}

function runOf(methods: Method[], seed: number): Run {
  const dice = new Dice(seed);
  const mostDocuments = seed < 12 ? 6 : [6, 20, 20, 80, 300][seed % 5];
  let vocabulary = vocabularyOf(seed, dice);
  const pairs = [...new Set(vocabulary)];
  const longest = dice.pick([3, 6, 12, 30]);
  const [run, corpus, questions]: [Run, Corpus, Question[]] = [[], [], []];

  function addDocument(): void {
    // Another word becomes the commonest, so that lists start late and end early.
    if (dice.oneIn(40)) vocabulary = [...vocabulary.slice(1), vocabulary[0]];
    const isTwin = corpus.length > 0 && dice.oneIn(8);
    const words = isTwin
      ? dice.pick(corpus).words
      : dice.some(dice.below(longest + 1), () => dice.favour(vocabulary));
    const title = dice.oneIn(30) ? '' : String.fromCharCode(65 + (corpus.length % 26));
    corpus.push({ title: dice.oneIn(10) ? (corpus.at(-1)?.title ?? title) : title, words });
    run.push(corpus[corpus.length - 1]);
    if (seed % 7 !== 6) return;
    // A mirror image makes ties between different words, and between documents that hold them.
    corpus.push({ title, words: words.map((word) => pairs[pairs.indexOf(word) ^ 1] ?? word) });
    run.push(corpus[corpus.length - 1]);
  }

  /** A cache must meet the same question again, and one that is nearly the same. */
  function nextQuestion(): Question {
    const fresh = questionAbout(corpus, vocabulary, dice);
    if (questions.length === 0 || dice.below(5) < 3) return fresh;
    const old = dice.favour(questions);
    const { k, edits, words } = fresh;
    const lists = [words, old.words.toReversed(), [...old.words, ...old.words.slice(0, 1)]];
    const glued = old.words.length > 0 ? [[old.words.join(dice.pick(['', ',']))]] : [];
    return dice.oneIn(2)
      ? old
      : { ...old, k, edits, ...(dice.oneIn(2) && { words: dice.pick([...lists, ...glued]) }) };
  }

  dice.some(dice.below(mostDocuments), addDocument);
  const calls = seed % 50 === 47 ? CALLS.atMost : CALLS.usually;
  for (let i = 0; i < calls; i++) {
    if (dice.oneIn(calls >> 3))
      dice.some(dice.oneIn(4) ? dice.below(mostDocuments >> 2) : 1, addDocument);
    questions.unshift(nextQuestion());
    run.push({ ...askOf(dice.pick(methods), questions[0]), changesAnswer: dice.oneIn(2) });
  }
  return run;
}

export function askOf(method: Method, question: Partial<Question>): Ask {
  return { method, args: method.takes.map((part) => question[part]) };
}

/** Each method is asked those of the questions that have all its arguments. */
export function asksOf(methods: Method[], questions: Partial<Question>[]): Ask[] {
  return questions
    .flatMap((question) => methods.map((method) => askOf(method, question)))
    .filter(({ args }) => !args.includes(undefined));
}

/** Words of up to 50 letters from all the alphabets. Any two ways to order words disagree on them. */
export function motleyWords(count: number, dice: Dice): string[] {
  const letters = [...ALPHABETS.join(''), '!'];
  return dice.some(count, () => dice.some(1 + dice.below(50), () => dice.pick(letters)).join(''));
}

function vocabularyOf(seed: number, dice: Dice): string[] {
  if (seed < 6 || dice.oneIn(3)) return PLAIN.slice(0, 2 + dice.below(PLAIN.length - 1));
  if (seed >= 20 && dice.oneIn(6)) return dice.pick(TRICKY);
  const alphabet = [...dice.pick(ALPHABETS)];
  const words: string[] = [];
  for (let left = dice.pick([4, 10, 30, 100]); left > 0; left--) {
    const stem = [...(dice.pick(words) ?? '')].slice(0, dice.oneIn(2) ? 40 : dice.below(4));
    const ending = dice.some(dice.oneIn(25) ? 35 : 1 + dice.below(3), () => dice.pick(alphabet));
    words.push([...stem, ...ending].join(''));
  }
  return words;
}

/** Mostly one whose answer is not empty, or only just. */
export function questionAbout(corpus: Corpus, vocabulary: string[], dice: Dice): Question {
  const mistyped = (edits: number): string =>
    mistype(dice.pick(vocabulary), edits, vocabulary, dice);
  const anyWord = (): string => (dice.oneIn(8) ? mistyped(1) || 'x' : dice.pick(vocabulary));
  const count = dice.oneIn(25) ? 0 : 1 + dice.below(dice.pick([2, 3, 4, 9]));

  // The text runs on into the next document, as a phrase must not.
  const id = dice.below(corpus.length);
  const text = [corpus[id], corpus[id + 1]].flatMap((document) => document?.words ?? []);
  const start = dice.below(text.length);
  const words = dice.pick([
    dice.some(count, anyWord),
    dice.some(count, () => dice.pick(corpus[id]?.words ?? []) ?? anyWord()),
    text.slice(start, start + count),
  ]);
  if (words.length > 0 && dice.oneIn(4)) words[dice.below(words.length)] = anyWord();

  const letters = [...anyWord()];
  return {
    word: anyWord(),
    words,
    letters: letters.slice(0, dice.below(letters.length + 2)).join(''),
    typed: mistyped(dice.below(4)),
    k: dice.pick([0, 1, 2, 3, 5, 10, dice.below(16), dice.below(70), 1000]),
    edits: dice.pick([0, 1, 1, 1, 2, 2, 2, 3, 4]),
  };
}

function mistype(word: string, edits: number, vocabulary: string[], dice: Dice): string {
  const letters = [...word];
  for (let i = 0; i < edits; i++) {
    const at = dice.below(letters.length + 1);
    const other = dice.pick([...dice.pick(vocabulary), 'x']);
    const [first = '', second = ''] = letters.slice(at);
    letters.splice(
      at,
      2,
      ...dice.pick([other + first + second, second, other + second, second + first]),
    );
  }
  return letters.join('');
}
