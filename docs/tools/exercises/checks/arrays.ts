/** The doubling arrays of Index 6. */
import type { Engine } from '../../../../shared/engine.ts';
import type { ArrayEntry, Item } from '../../../../shared/structure.ts';
import { CASES, differentWords } from '../../../../shared/testing/cases.ts';
import { filled, modelOf, type Corpus } from '../../../../shared/testing/model.ts';
import type { Check, Mismatch } from './contract.ts';
import { oneDocument, SMALL } from './corpora.ts';
import { amended, firstOf, unlessEqual } from './mismatch.ts';
import { arrayOf, chainsOf, viewOf, withFields } from './shape.ts';
import { doubledFrom } from './tables.ts';

const everyHas = (word: string, d: number): Corpus =>
  differentWords(d).map((title) => ({ title, words: [word] }));

const CORPORA = [...SMALL, CASES['one word in many documents'], everyHas('ice', 1100)];
const UNUSED_SLOTS =
  'The array has unused slots too: make it with its full length, and never push.';

export const lookUpTable: Check = {
  name: 'table of titles',
  corpora: CORPORA,
  mismatch(create, corpus) {
    const engine = filled(create(), corpus);
    const wrongKind = unlessEqual('view().kind', 'look-up table', viewOf(engine).kind);
    if (wrongKind) return wrongKind;
    const slots = arrayOf(engine, 'titles');
    const titles = corpus.map(({ title }) => title);
    const size = doubledFrom(4, (size) => size >= titles.length);
    return (
      unlessEqual('the titles', titles, slots.slice(0, titles.length)) ??
      unlessEqual('the slots for titles', size, slots.length, UNUSED_SLOTS)
    );
  },
};

export const doublingArrays: Check = {
  name: 'arrays of document numbers',
  corpora: CORPORA,
  mismatch(create, corpus) {
    const model = modelOf(corpus);
    const wrongArray = firstOf(chainsOf(filled(create(), corpus)).flat(), (item) => {
      const { word, docs, count } = entryOf(item);
      const ids = model.get(word)?.map(({ id }) => id) ?? [];
      const used = docs.length === undefined ? 'no array' : Array.from(docs).slice(0, count);
      const size = doubledFrom(1, (size) => size >= ids.length);
      return (
        unlessEqual(`the document numbers of "${word}"`, ids, used) ??
        unlessEqual(`the slots of "${word}"`, size, docs.length, UNUSED_SLOTS)
      );
    });
    return wrongArray ?? wastefulAppend(create());
  },
};

function entryOf(item: Item): ArrayEntry {
  return withFields(
    item as ArrayEntry,
    `the item of ${JSON.stringify(item.word)}`,
    'docs',
    'count',
  );
}

/** The reads of a typed array cannot be counted, so copying and scanning are caught another way. */
function wastefulAppend(engine: Engine): Mismatch | undefined {
  const corpus = everyHas('ice', 5);
  const item = entryOf(chainsOf(filled(engine, corpus)).flat()[0]);
  const { docs } = item;
  Reflect.set(docs, 1, 5); // only a scan can take this for the next document
  filled(engine, oneDocument(['ice']));
  const mismatch =
    unlessEqual(
      'whether "ice" keeps its array of 8 slots when a sixth document is added',
      true,
      item.docs === docs,
      'Copy an array only when it is full.',
    ) ??
    unlessEqual(
      'whether adding a sixth document to "ice" looks at its older ones',
      false,
      item.count === 5,
      'Only the newest document can be a repeat.',
    );
  return amended(mismatch, { corpus });
}
