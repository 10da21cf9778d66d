/** What the step `segments` may hold in memory, write and read. */
import type { Engine } from '../../../../../shared/engine.ts';
import { MemoryStorage } from '../../../../../shared/storage.ts';
import { grouped } from '../../../../../shared/terminal/text.ts';
import { filled, modelOf, type Corpus } from '../../../../../shared/testing/model.ts';
import type { Asking, Check, Create, Mismatch } from '../contract.ts';
import { documentsOf, unrelatedWords, upTo } from '../corpora.ts';
import { costOfAdding } from '../costs.ts';
import { amended, firstOf, unlessAtMost, unlessEqual } from '../mismatch.ts';
import { add } from '../runs/play.ts';
import { objectsOf, valuesIn } from '../watch.ts';
import { built, call, CountingStorage, loaded, saved } from './counting-storage.ts';

/** Documents of 100 words. 70 of those are in no other, and have 7 · `parts` letters. */
function manyWords(d: number, parts = 5): Corpus {
  const common = unrelatedWords(30);
  const pieces = unrelatedWords(70 * d + parts, 30);
  const wordAt = (i: number): string => pieces.slice(i, i + parts).join('');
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

/** A million postings of a thousand short words. */
function longLists(): Corpus {
  const words = upTo(1000).map((i) => String.fromCharCode(0x4e00 + i));
  return documentsOf(1000, () => words);
}

/** The documents of "rare" lie far apart. */
function longTitles(): Corpus {
  const title = unrelatedWords(30).join(' ');
  return upTo(3000).map((id) => ({ title: id + title, words: [id % 1490 === 7 ? 'rare' : 'the'] }));
}

/** An index of fewer bytes may fit in the buffers of a right merge. */
const BUFFERS = 500_000;

/** The merge's own variables cannot be seen. But what it has read and not yet written, it must hold. */
function readingAhead(disk: CountingStorage, mostly: string): Mismatch | undefined {
  const [allRead, allWritten] = [disk.total('read'), disk.total('written') || 1];
  if (allRead < BUFFERS) return undefined;
  let [lead, greatest] = [0, 0];
  for (const { read, written } of disk.traffic) {
    lead = Math.max(0, lead + read / allRead - written / allWritten);
    greatest = Math.max(greatest, lead);
  }
  return unlessAtMost(
    `the percentage by which the reading of save() gets ahead of its writing, in an index that is mostly ${mostly}`,
    65,
    Math.round(100 * greatest),
    'The merge writes as it goes, and holds neither the whole dictionary nor all the lists.',
  );
}

function longestRead({ traffic }: CountingStorage): Mismatch | undefined {
  return unlessAtMost(
    'the bytes of the longest read in save()',
    2 ** 16,
    traffic.reduce((most, { read }) => Math.max(most, read), 0),
    'The merge reads each run a little at a time.',
  );
}

/** The storage, with only the traffic of `save`. */
function afterSave(
  create: Create,
  corpus: Corpus,
  maxPostings: number,
  asking: Asking,
): CountingStorage {
  const [engine, disk] = built(create, corpus, maxPostings, asking);
  disk.traffic = [];
  call(engine, 'save', asking);
  return disk;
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
  mismatch(create, _, asking) {
    const disk = new CountingStorage();
    const options = { seed: 1, storage: disk.storage, maxPostings: 4990 };
    const engine = create(options);
    // The table is nearly full at both counts: before the first flush, and before the thirteenth.
    const corpus = manyWords(649, 3);
    const [first, last] = [corpus.slice(0, 49), corpus.slice(49)].map((documents) => {
      for (const document of documents) add(engine, document);
      return slotsOf(engine);
    });
    const flushed = disk.kept;
    call(engine, 'save', asking);
    const ofWords = afterSave(create, manyWords(100, 30), 5000, asking);
    return (
      lateFlush(create) ??
      unlessAtMost(
        'the percentage of the index that is first written by save(), after 64,900 postings with maxPostings = 4990',
        80,
        Math.round(100 * (1 - flushed / disk.kept)),
        'A run is written as soon as a document ends with the table full.',
      ) ??
      unlessAtMost(
        `the slots that the engine holds after 64,900 postings, against ${grouped(first)} after 4,900, with maxPostings = 4990`,
        Math.round(2.5 * first) + 20_000,
        last,
        'What has been written as a run is forgotten, its words too.',
      ) ??
      longestRead(ofWords) ??
      longestRead(afterSave(create, longTitles(), 1000, asking)) ??
      readingAhead(ofWords, 'words') ??
      readingAhead(afterSave(create, longLists(), 500_000, asking), 'lists')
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
  mismatch(create, _, asking) {
    // One index is nearly all dictionary, one nearly all lists, and one nearly all titles.
    const common = unrelatedWords(200);
    const trials = [
      { corpus: manyWords(400), share: 0.12 },
      { corpus: documentsOf(500, (id) => (id === 7 ? [...common, 'rare'] : common)), share: 0.5 },
      { corpus: longTitles(), share: 0.5 },
    ];
    return firstOf(trials, ({ corpus, share }) => {
      const disk = saved(create, corpus, 1e6, asking);
      const rare = [...modelOf(corpus)].filter(([, documents]) => documents.length <= 3);
      const words = rare.map(([word]) => word).sort();
      return firstOf([words[0], words[words.length - 1], 'zzzzzzzz'], (word) =>
        unlessAtMost(
          `the bytes that load() and search("${word}") read, of ${grouped(disk.kept)}`,
          Math.round(share * disk.kept),
          readsOf(create, disk, word, asking).total('read'),
          'A search reads a little of the dictionary, by a binary search, and then one list and its titles.',
        ),
      );
    });
  },
};

/** Whether the table is full must be known without a walk through it. */
const adding: Check = {
  ...costOfAdding(),
  name: 'cost of adding with a storage',
  mismatch(create, none, asking) {
    function withStorage(): Engine {
      const options = { seed: 1, storage: new MemoryStorage(), maxPostings: 1e6 };
      return create(options);
    }
    return costOfAdding().mismatch(withStorage, none, asking);
  },
};

export const SEGMENT_COSTS = [adding, memory, merging, reading];
