/** The structure of Index 4 to 6. */
import { collidingWords } from '../../../experiments/harness/stand-ins/colliding.ts';
import { hashFor } from '../../../index4/hash.ts';
import { CASES, differentWords } from '../../../shared/testing/cases.ts';
import { filled, modelOf, type Corpus } from '../../../shared/testing/model.ts';
import type { Engine } from '../../../shared/engine.ts';
import { InputError } from '../../../shared/errors.ts';
import {
  walk,
  type ArrayEntry,
  type Item,
  type LinkedEntry,
  type List,
} from '../../../shared/structure.ts';
import type { Check, Create } from './contract.ts';
import { linkedDocuments, SMALL } from './list-checks.ts';
import { firstOf, unlessEqual } from './mismatch.ts';

const MANY: Corpus = [{ title: 'A', words: differentWords(600) }];
const FEW: Corpus = [{ title: 'A', words: differentWords(20) }];

function chainsOf(engine: Engine): Item[][] {
  const view = engine.view();
  if (!('buckets' in view))
    throw new InputError(`view() has no buckets: its kind is "${view.kind}"`);
  return Array.from<List<Item>, Item[]>(view.buckets, (head, bucket) => {
    if (head === undefined)
      throw new InputError(`bucket ${bucket} is undefined, where an empty bucket is null`);
    return [...walk<Item>(head)];
  });
}

/** The bucket of each word. */
function layoutOf(engine: Engine): Map<string, number> {
  return new Map(
    chainsOf(engine).flatMap((chain, bucket) => chain.map(({ word }) => [word, bucket])),
  );
}

/** The size of something that starts at `size`, and doubles until it is large enough. */
function doubledFrom(size: number, isEnough: (size: number) => boolean): number {
  while (!isEnough(size)) size *= 2;
  return size;
}

export function table(kind: 'hash table' | 'look-up table'): Check {
  return {
    name: 'table',
    corpora: [...SMALL, MANY],
    mismatch(create, corpus) {
      const engine = filled(create(), corpus);
      if (engine.view().kind !== kind) return unlessEqual('view().kind', kind, engine.view().kind);
      const items = chainsOf(engine).flat();
      return (
        unlessEqual(
          'the words in the chains, sorted',
          [...modelOf(corpus).keys()].sort(),
          items.map(({ word }) => word).sort(),
        ) ?? (kind === 'hash table' ? linkedDocuments(items as LinkedEntry[], corpus) : undefined)
      );
    },
  };
}

export const javaHash: Check = {
  name: "Java's hash",
  corpora: Object.values(CASES),
  mismatch(create, corpus) {
    const engine = filled(create(), corpus);
    const hash = hashFor(chainsOf(engine).length);
    const layout = layoutOf(engine);
    return firstOf(modelOf(corpus).keys(), (word) =>
      unlessEqual(`the bucket of ${JSON.stringify(word)}`, hash(word), layout.get(word)),
    );
  },
};

export const doubling: Check = {
  name: 'doubling',
  corpora: [127, 128, 600].map((u) => [
    { title: 'A', words: differentWords(u).flatMap((word) => [word, word]) },
  ]),
  mismatch(create, corpus) {
    const u = modelOf(corpus).size;
    return firstOf([undefined, 0.5], (maxLoad) => {
      const expected = doubledFrom(128, (m) => u / m < (maxLoad ?? 1));
      const actual = chainsOf(filled(create(maxLoad ? { maxLoad } : undefined), corpus)).length;
      return unlessEqual(
        `the number of buckets, with u = ${u} and maxLoad ${maxLoad ?? 1}`,
        expected,
        actual,
      );
    });
  },
};

export const relinking: Check = {
  name: 'relinking',
  corpora: [FEW],
  mismatch(create, corpus) {
    const engine = filled(create(), corpus);
    const before = chainsOf(engine).flat();
    const after = new Set(chainsOf(filled(engine, MANY)).flat());
    return firstOf(before, (item) =>
      unlessEqual(
        `whether "${item.word}" keeps its item while 600 words are added`,
        true,
        after.has(item),
      ),
    );
  },
};

export const randomHash: Check = {
  name: 'random hash',
  corpora: [[{ title: 'A', words: [...collidingWords(256)] }]],
  mismatch(create, corpus) {
    const longest = Math.max(
      ...chainsOf(filled(create({ seed: 1 }), corpus)).map((chain) => chain.length),
    );
    if (longest > 32)
      return { question: 'the longest chain', expected: 'at most 32', actual: longest };
    return (
      unlessEqual('whether one seed gives the same table twice', true, isSameTable(create, 1, 1)) ??
      unlessEqual('whether two seeds give the same table', false, isSameTable(create, 1, 2)) ??
      unlessEqual('whether two runs with no seed give the same table', false, isSameTable(create))
    );
  },
};

function isSameTable(create: Create, seed?: number, otherSeed?: number): boolean {
  const [one, other] = [seed, otherSeed].map((seed) => layoutOf(filled(create({ seed }), FEW)));
  return [...one].every(([word, bucket]) => other.get(word) === bucket);
}

export const redrawing: Check = {
  name: 'a new function at each doubling',
  corpora: [[]],
  mismatch(create) {
    const engine = filled(create({ seed: 1 }), FEW);
    const before = [...layoutOf(engine)];
    const after = layoutOf(filled(engine, [{ title: 'B', words: differentWords(200) }]));
    // A function that is kept gives one more bit, at the top or the bottom, and the rest as before.
    const isKept = [(bucket: number) => bucket % 128, (bucket: number) => bucket >> 1].some(
      (oldBits) => before.every(([word, bucket]) => oldBits(after.get(word) ?? NaN) === bucket),
    );
    return unlessEqual(
      "whether 20 words' buckets after a doubling follow from those before it",
      false,
      isKept,
    );
  },
};

export const lookUpTable: Check = {
  name: 'table of titles',
  corpora: [...SMALL, CASES['one word in many documents']],
  mismatch(create, corpus) {
    const view = filled(create(), corpus).view();
    if (view.kind !== 'look-up table')
      return unlessEqual('view().kind', 'look-up table', view.kind);
    const titles = corpus.map(({ title }) => title);
    return (
      unlessEqual('the titles', titles, view.titles.slice(0, titles.length)) ??
      unlessEqual(
        'the slots for titles',
        doubledFrom(4, (slots) => slots >= titles.length),
        view.titles.length,
      )
    );
  },
};

export const doublingArrays: Check = {
  name: 'arrays of document numbers',
  corpora: lookUpTable.corpora,
  mismatch(create, corpus) {
    const model = modelOf(corpus);
    return firstOf(
      chainsOf(filled(create(), corpus)).flat() as ArrayEntry[],
      ({ word, docs, count }) => {
        const ids = model.get(word)?.map(({ id }) => id) ?? [];
        const used = docs?.length === undefined ? 'no array' : Array.from(docs).slice(0, count);
        return (
          unlessEqual(`the document numbers of "${word}"`, ids, used) ??
          unlessEqual(
            `the slots of "${word}"`,
            doubledFrom(1, (slots) => slots >= ids.length),
            docs.length,
          )
        );
      },
    );
  },
};
