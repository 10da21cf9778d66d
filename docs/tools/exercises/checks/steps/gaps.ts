/** Gaps in the 7-bit code. */
import { differentWords } from '../../../../../shared/testing/cases.ts';
import { filled, type Corpus } from '../../../../../shared/testing/model.ts';
import { gapsOf, sevenBits } from '../../../../../shared/testing/step-model.ts';
import { usesOf } from '../../work/meter.ts';
import { SEARCH } from '../answers.ts';
import type { Check, Create, Method, Mismatch, StepChecks } from '../contract.ts';
import { documentsOf, upTo } from '../corpora.ts';
import { unlessAtMost } from '../mismatch.ts';
import { atScale } from '../runs/large.ts';
import { objectsOf, valuesIn } from '../watch.ts';

const bytes: Method = {
  name: 'bytes',
  takes: ['word'],
  // The first gap may also be counted from 0.
  accepts(actual: number[], _, { model }, word: string) {
    const gaps = gapsOf(model.any([word]));
    return `${actual}` === `${gaps.flatMap((gap, i) => sevenBits(i === 0 ? gap - 1 : gap))}`;
  },
  slips({ model }, word: string) {
    const documents = model.any([word]);
    const right = Array.from(model.bytes(word));
    const slots = right.length && 2 ** Math.ceil(Math.log2(right.length));
    return {
      'These are the documents. Store the gaps between them.': documents.flatMap(({ id }) =>
        sevenBits(id),
      ),
      'The top bit is set when another byte follows, and not on the last.': right.map(
        (byte) => byte ^ 128,
      ),
      'Give only the bytes that are in use.': upTo(slots).map((i) => right[i] ?? 0),
    };
  },
};

const POSTINGS = 64;

/** The words are in the documents 0, gap, 2·gap and so on. */
function spaced(words: string[], gap: number): Corpus {
  return upTo(gap * POSTINGS).map((id) => ({ title: 'A', words: id % gap === 0 ? words : [] }));
}

/** No byte is above 255, so a multiple of 300 is a gap or a document. More words must bring few more. */
function keptNumbers(create: Create): Mismatch | undefined {
  const [few, many] = [1, 21].map((count) => {
    const words = differentWords(count);
    const engine = filled(create(), spaced(words, 300));
    for (const word of words) engine.search(word);
    const values = [...objectsOf(engine)].flatMap((object) =>
      ArrayBuffer.isView(object) ? Array.from(object as Int32Array) : valuesIn(object),
    );
    const numbers = values.map((value) =>
      value instanceof Object ? Reflect.get(value, 'id') : value,
    );
    return numbers.filter(
      (number) => typeof number === 'number' && number > 0 && number % 300 === 0,
    ).length;
  });
  return unlessAtMost(
    `the documents and whole gaps that are kept for 20 more words, in ${POSTINGS} documents each, after a search for each`,
    (20 * POSTINGS * 2) / 3,
    many - few,
    'The bytes must be the list itself, with no second list beside them.',
  );
}

/** Wherever a second list may hide, a search that reads it has no use for the gaps. */
function unusedGaps(create: Create): Mismatch | undefined {
  const engine = filled(create(), spaced(['ice'], 101));
  const uses = usesOf(101, () => engine.search('ice'));
  if (uses >= POSTINGS / 2) return undefined;
  return {
    question: `how often search("ice") computes with 101, which is the gap between its ${POSTINGS} documents`,
    expected: 'for each of them',
    actual: uses,
    hint: 'The bytes must be the list itself, so a search adds up the gaps.',
  };
}

const onlyBytes: Check = {
  name: 'no list of document numbers',
  kind: 'cost',
  seconds: 10,
  watchesOperands: true,
  mismatch: (create) => keptNumbers(create) ?? unusedGaps(create),
};

/** Word i is in the documents 0 to i, and then in one that is n − 1, n or n + 1 further on. */
const WIDE = differentWords(9);

/** From 2²¹ on, a gap takes a fourth byte. */
const wideGaps = atScale(
  {
    name: 'wide gaps',
    most: 2 ** 21,
    corpus(n) {
      const after = (id: number): string[] => WIDE.filter((_, i) => i + (i % 3) === id);
      const start = documentsOf(WIDE.length, (id) => WIDE.slice(id));
      const between = Array(n - 1 - start.length).fill({ title: 'B', words: [] });
      return start.concat(between, documentsOf(WIDE.length + 2, after));
    },
    questions: () => WIDE.map((word) => ({ word })),
  },
  () => [SEARCH, bytes],
);

export const GAPS: StepChecks = {
  methods: [bytes],
  checks: [onlyBytes, { ...wideGaps, isAppended: true }],
};
