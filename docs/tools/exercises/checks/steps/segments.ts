/** Runs, their merge, and the saved index. Without a storage, the engine is checked like any other. */
import type { Engine } from '../../../../../shared/engine.ts';
import { grouped } from '../../../../../shared/terminal/text.ts';
import { CASES } from '../../../../../shared/testing/cases.ts';
import { filled, modelOf, type Corpus } from '../../../../../shared/testing/model.ts';
import { within } from '../../work/meter.ts';
import { SEARCH } from '../answers.ts';
import type { Asking, Check, Create, Mismatch, Run, StepChecks } from '../contract.ts';
import { documentsOf, unrelatedWords, upTo } from '../corpora.ts';
import { amended, firstOf, unlessAtMost, unlessEqual } from '../mismatch.ts';
import { askOf, Dice, generatedRuns, motleyWords } from '../runs/generate.ts';
import { add, firstWrong, isAsk, play, WORK } from '../runs/play.ts';
import { objectsOf, valuesIn } from '../watch.ts';
import { call, CountingStorage, loaded, saved } from './counting-storage.ts';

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
  needs: [answers.name],
  seconds: 30,
  *cases() {
    yield motleyRun();
    yield longRun();
  },
  mismatch: (create, run, asking) =>
    firstOf(run.length < 10_000 ? [20, 3000] : [200_000], (limit) =>
      wrongWhenLoaded(create, run, limit, asking, WORK.large),
    ),
};

/** Documents of 100 words. 70 of those are in no other, and so long that a run has over 100 KB. */
function manyWords(d: number): Corpus {
  const common = unrelatedWords(30);
  const parts = unrelatedWords(70 * d + 4, 30);
  const wordAt = (i: number): string => parts.slice(i, i + 5).join('');
  return documentsOf(d, (id) => [...common, ...upTo(70).map((i) => wordAt(70 * id + i))]);
}

/** In slots of 8 bytes: all that can be reached from the engine. */
function slotsOf(engine: Engine): number {
  let slots = 0;
  for (const object of objectsOf(engine)) {
    if (ArrayBuffer.isView(object)) slots += object.byteLength / 8;
    for (const value of valuesIn(object))
      slots += 1 + (typeof value === 'string' ? value.length / 8 : 0);
  }
  return Math.round(slots);
}

/** The merge's own variables cannot be seen. But what it has read and not yet written, it must hold. */
function greatestLead(disk: CountingStorage): number {
  const [allRead, allWritten] = [disk.total('read') || 1, disk.total('written') || 1];
  let [lead, greatest] = [0, 0];
  for (const { read, written } of disk.traffic) {
    lead = Math.max(0, lead + read / allRead - written / allWritten);
    greatest = Math.max(greatest, lead);
  }
  return Math.round(100 * greatest);
}

/** The second document brings the postings to just 4, with one new word and one old. */
function lateFlush(create: Create): Mismatch | undefined {
  const disk = new CountingStorage();
  const options = { seed: 1, storage: disk.storage, maxPostings: 4 };
  const corpus = documentsOf(2, (id) => ['the', id ? 'snow' : 'ice']);
  filled(create(options), corpus);
  const question = 'whether anything is written after 4 postings, with maxPostings = 4';
  return amended(unlessEqual(question, true, disk.kept > 0), { corpus });
}

const memory: Check = {
  name: 'cost in memory',
  kind: 'cost',
  needs: [answers.name],
  seconds: 30,
  mismatch(create, _, asking) {
    const disk = new CountingStorage();
    const options = { seed: 1, storage: disk.storage, maxPostings: 5000 };
    const engine = create(options);
    // The table is nearly full at both counts: before the first flush, and before the thirteenth.
    const corpus = manyWords(649);
    const [first, last] = [corpus.slice(0, 49), corpus.slice(49)].map((documents) => {
      for (const document of documents) add(engine, document);
      return slotsOf(engine);
    });
    const flushed = disk.kept;
    disk.traffic = [];
    call(engine, 'save', asking);
    return (
      lateFlush(create) ??
      unlessAtMost(
        'the percentage of the index that is first written by save(), after 64,900 postings with maxPostings = 5000',
        80,
        Math.round(100 * (1 - flushed / disk.kept)),
        'A run is written as soon as a document ends with the table full.',
      ) ??
      unlessAtMost(
        `the slots that the engine holds after 64,900 postings, against ${grouped(first)} after 4,900, with maxPostings = 5000`,
        Math.round(2.5 * first) + 20_000,
        last,
        'What has been written as a run is forgotten, its words too.',
      ) ??
      unlessAtMost(
        'the bytes of the longest read in save()',
        2 ** 16,
        disk.traffic.reduce((most, { read }) => Math.max(most, read), 0),
        'The merge reads each run a little at a time.',
      ) ??
      unlessAtMost(
        'the percentage by which the reading of save() gets ahead of its writing',
        65,
        greatestLead(disk),
        'The merge writes as it goes, and holds neither the whole dictionary nor all the lists.',
      )
    );
  },
};

function readsOf(
  create: Create,
  disk: CountingStorage,
  word: string,
  asking: Asking,
): CountingStorage {
  const engine = loaded(create, disk, asking);
  asking({ question: `search("${word}")` });
  engine.search(word);
  return disk;
}

/** The bytes of the files that the build has read, and that no search reads. */
function leftOver(create: Create, disk: CountingStorage, corpus: Corpus, asking: Asking): number {
  const merged = [...disk.filesRead];
  disk.filesRead.clear();
  const engine = loaded(create, disk, asking);
  for (const { words } of corpus) for (const word of words.slice(29, 39)) engine.search(word);
  const unread = merged.filter((file) => !disk.filesRead.has(file));
  return unread.reduce((sum, file) => sum + disk.storage.size(file), 0);
}

const merging: Check = {
  name: 'cost of the merge',
  kind: 'cost',
  needs: [answers.name],
  seconds: 30,
  mismatch(create, _, asking) {
    const corpus = manyWords(64);
    const [one, few, many] = [1e6, 1600, 100].map((limit) => saved(create, corpus, limit, asking));
    const readsIn = (disk: CountingStorage): number =>
      readsOf(create, disk, corpus[40].words[50], asking).traffic.length;
    return (
      unlessAtMost(
        `the bytes written for 64 runs, against ${grouped(few.total('written'))} for the same corpus in 4`,
        4 * few.total('written'),
        many.total('written'),
        'No posting should be written again for each run. Merge them all at once.',
      ) ??
      unlessAtMost(
        'the bytes of the files that save() has merged and left in the storage, though no search reads them',
        Math.round(0.1 * few.kept),
        leftOver(create, few, corpus, asking),
        'save() leaves one index in the storage, and none of the runs.',
      ) ??
      unlessAtMost(
        `the reads of load() and a search after a save() of 64 runs, against ${readsIn(one)} after one`,
        2 * readsIn(one) + 8,
        readsIn(many),
        'save() merges the runs, so that a search has one dictionary to ask.',
      )
    );
  },
};

const reading: Check = {
  name: 'bytes read by a search',
  kind: 'cost',
  needs: [answers.name],
  seconds: 30,
  mismatch(create, _, asking) {
    // The one index is nearly all dictionary, and the other nearly all lists.
    const common = unrelatedWords(200);
    const trials = [
      { corpus: manyWords(400), share: 0.12 },
      { corpus: documentsOf(500, (id) => (id === 7 ? [...common, 'rare'] : common)), share: 0.5 },
    ];
    return firstOf(trials, ({ corpus, share }) => {
      const disk = saved(create, corpus, 1e6, asking);
      const rare = [...modelOf(corpus)].filter(([, documents]) => documents.length === 1);
      const words = rare.map(([word]) => word).sort();
      return firstOf([words[0], words[words.length - 1], 'zzzzzzzz'], (word) =>
        unlessAtMost(
          `the bytes that load() and search("${word}") read, of ${grouped(disk.kept)}`,
          Math.round(share * disk.kept),
          readsOf(create, disk, word, asking).total('read'),
          'A search reads a little of the dictionary, by a binary search, and then one list.',
        ),
      );
    });
  },
};

export const SEGMENTS: StepChecks = {
  methods: [],
  checks: [answers, large, memory, merging, reading],
};
