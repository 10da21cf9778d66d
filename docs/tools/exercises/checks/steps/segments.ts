/** The answers of a saved index. Without a storage, the engine is checked like any other. */
import { CASES } from '../../../../../shared/testing/cases.ts';
import { modelOf, type Corpus } from '../../../../../shared/testing/model.ts';
import { within } from '../../work/meter.ts';
import { SEARCH } from '../answers.ts';
import type { Asking, Check, Create, Mismatch, Run, StepChecks } from '../contract.ts';
import { documentsOf, unrelatedWords, upTo } from '../corpora.ts';
import { firstOf } from '../mismatch.ts';
import { askOf, Dice, generatedRuns, motleyWords } from '../runs/generate.ts';
import { firstWrong, isAsk, play, WORK } from '../runs/play.ts';
import { loaded, saved } from './counting-storage.ts';
import { SEGMENT_COSTS } from './segment-costs.ts';

const documentsIn = (run: Run): Corpus => run.flatMap((action) => (isAsk(action) ? [] : action));
const searches = (words: string[]): Run => words.map((word) => askOf(SEARCH, { word }));

/** The documents of the run go to one engine, and its searches to a new one. */
function wrongWhenLoaded(
  create: Create,
  run: Run,
  maxPostings: number,
  asking: Asking,
  work: number,
): Mismatch | undefined {
  const setting = `, with maxPostings = ${maxPostings}`;
  const told: Asking = ({ question }) => asking({ question: question + setting });
  const corpus = documentsIn(run);
  const engine = within(work, () => loaded(create, saved(create, corpus, maxPostings, told), told));
  const wrong = firstWrong(play(engine, run.filter(isAsk), told, work, corpus));
  return wrong && { ...wrong, question: `${wrong.question} after save() and load()${setting}` };
}

/** Letters of one to four bytes, and what a file's layout may use as its own marks. */
const TITLES = ['', '', '', '\ufeff', 'é ', '東🦊 ', '"x",\t|:\\'];

function* smallRuns(): Generator<Run> {
  const corpora = [...generatedRuns([SEARCH], 60), ...Object.values(CASES)].map(documentsIn);
  for (const plain of corpora) {
    const corpus = plain.map(({ title, words }, id) => ({
      title: TITLES[id % TITLES.length] + title + TITLES[(id >> 1) % TITLES.length],
      words: words.map((word) => word.toWellFormed()),
    }));
    const words = [...modelOf(corpus).keys()].slice(0, 100);
    const absent = [
      '!',
      '\uffff',
      ...words.slice(0, 5).flatMap((word) => [`${word}!`, [...word][0]]),
    ];
    yield [...corpus, ...searches([...words, ...absent])];
  }
}

const LIMITS = [1e6, 100, 15, 4, 1];

const answers: Check<Run> = {
  name: 'save() and load()',
  kind: 'answers',
  cases: smallRuns,
  mismatch: (create, run, asking) =>
    firstOf(LIMITS.slice(0, run.length < 150 ? 5 : 2), (limit) =>
      wrongWhenLoaded(create, run, limit, asking, 2 * WORK.small),
    ),
  review(create) {
    const runs = [...smallRuns()].slice(0, 10);
    const right = runs.filter((run, i) => {
      try {
        return !wrongWhenLoaded(create, run, LIMITS[i % 5], () => {}, WORK.small / 10);
      } catch {
        return false;
      }
    });
    return { share: right.length / runs.length };
  },
};

/** For an engine that is held to no step. */
export const answersIfItSaves: Check<Run> = {
  ...answers,
  cases: (create) => ('save' in create() && 'load' in create() ? smallRuns() : []),
};

/** Every word is asked, since one of them lies across the border of any block. */
function motleyRun(): Run {
  const dice = new Dice(1);
  const words = motleyWords(2000, dice);
  const corpus = upTo(600).map(() => ({
    title: dice.some(4, () => dice.pick(words)).join(' '),
    words: dice.some(10, () => dice.pick(words)),
  }));
  return [...corpus, ...searches(words)];
}

/** More documents, words and letters than 16 bits can count. */
function longRun(): Run {
  const words = unrelatedWords(70_000);
  const long = 'é'.repeat(70_000);
  const corpus = documentsOf(140_000, (id) => ['the', ...(id % 2 ? [words[id >> 1]] : [])]);
  corpus[5] = { title: long, words: [long, `${long}x`] };
  const some = words.filter((_, i) => i % 1009 === 0 || i >= words.length - 3);
  return [...corpus, ...searches([...some, long, `${long}x`, 'the'])];
}

/** Over 2⁸ runs, and two of over 64 KB. Then a run of over 2¹⁷ documents, and a short one. */
const large: Check<Run> = {
  name: 'a large saved index',
  kind: 'rare',
  *cases() {
    yield motleyRun();
    yield longRun();
  },
  mismatch: (create, run, asking) =>
    firstOf(run.length < 10_000 ? [20, 3000] : [200_000], (limit) =>
      wrongWhenLoaded(create, run, limit, asking, WORK.large),
    ),
};

export const SEGMENTS: StepChecks = {
  methods: [],
  checks: [
    answers,
    ...[large, ...SEGMENT_COSTS].map((check) => ({ ...check, needs: [answers.name], seconds: 30 })),
  ],
};
