/** The check that every engine must pass: the answers of the conformance cases. */
import type { Answer, Document, Engine } from '../../../../shared/engine.ts';
import {
  ABSENT_WORD,
  expectedAnswer,
  filled,
  modelOf,
  type Corpus,
} from '../../../../shared/testing/model.ts';
import type { Asking, Check, Create, Mismatch } from './contract.ts';
import { ALL_CASES, oneDocument, unrelatedWords } from './corpora.ts';
import { amended, firstOf, unlessEqual } from './mismatch.ts';

/** Whether an engine should list documents, or say yes and no as Index 1 does. */
export type ListsDocuments = (create: Create) => boolean;

/** An engine that is held to no version may answer in either way, but must keep to one. */
export const asItLikes: ListsDocuments = (create) =>
  typeof filled(create(), oneDocument(['ice'])).search('ice') !== 'boolean';

export function answers(listsDocuments: ListsDocuments): Check {
  return {
    name: 'answers',
    corpora: ALL_CASES,
    mismatch(create, corpus, asking) {
      const lists = listsDocuments(create);
      const early = corpus.slice(0, corpus.length >> 1);
      const [model, earlyModel] = [modelOf(corpus), modelOf(early)];
      const words = [...model.keys()];
      const absent = [ABSENT_WORD, 'constructor', '', ...words.slice(0, 10).flatMap(nearMisses)];
      // Every word is asked for once. For what only goes wrong later, some will do.
      const some = [...words.slice(0, 40), ...absent];
      const wrong = (engine: Engine, queries: string[], right = model): Mismatch | undefined =>
        wrongAnswer(engine, right, queries, lists, asking);

      const engine = filled(create(), corpus);
      const mismatch =
        wrong(engine, [...words, ...absent]) ??
        amended(wrong(engine, some), {
          hint: 'It was right once. Does a search change the index?',
        });
      if (mismatch)
        return { ...mismatch, hint: mismatch.hint ?? lostInDoubling(create, corpus, mismatch) };

      const growing = filled(create(), early);
      return (
        amended(wrong(growing, some, earlyModel), { corpus: early }) ??
        amended(wrong(filled(growing, corpus.slice(early.length)), some), {
          hint: 'It goes wrong when an add follows a search.',
        })
      );
    },
  };
}

/** Checks on a structure prove nothing of an engine that stores nothing, so they wait for this one. */
export const findsAnything: Check = {
  name: 'finds anything at all',
  mismatch(create, _, asking) {
    const corpus = oneDocument(['ice']);
    const engine = filled(create(), corpus);
    const finds = (query: string): boolean => {
      asking({ query });
      const answer = engine.search(query);
      return Array.isArray(answer) ? answer.length > 0 : Boolean(answer);
    };
    const mismatch =
      unlessEqual('whether search("ice") finds anything', true, finds('ice')) ??
      unlessEqual('whether search("is") finds anything', false, finds('is'));
    return amended(mismatch, { corpus });
  },
};

/** Two engines at once, each with a seed of its own or none. */
export function apart(listsDocuments: ListsDocuments): Check {
  return {
    name: 'two engines keep apart',
    needs: [findsAnything],
    mismatch(create, _, asking) {
      const lists = listsDocuments(create);
      const corpora = [0, 200].map((first) => oneDocument(unrelatedWords(200, first)));
      const words = corpora.flatMap(([{ words }]) => words);
      const wrong = (engine: Engine, i: number): Mismatch | undefined =>
        wrongAnswer(engine, modelOf(corpora[i]), words, lists, asking);

      const first = filled(create(), corpora[0]);
      const alone = wrong(first, 0);
      if (alone) return { ...alone, corpus: corpora[0] };
      const second = filled(create({}), corpora[1]);
      return amended(wrong(first, 0) ?? wrong(second, 1), {
        hint: 'One engine alone is right, and two are not. Is a variable static, or outside the class?',
      });
    },
  };
}

/** An experiment: is the answer right in a table that never doubles? */
function lostInDoubling(
  create: Create,
  corpus: Corpus,
  { query = '', expected }: Mismatch,
): string | undefined {
  const engine = filled(create({ seed: 1, maxLoad: 1000 }), corpus);
  if (unlessEqual('', expected, bare(engine.search(query)))) return undefined;
  return 'With a maxLoad so high that the table never doubles, this is right. Save `next` before linking, and hash with the new m.';
}

function nearMisses(word: string): string[] {
  return [word.slice(0, -1), word.slice(1), `${word}s`];
}

/** The first of the queries that the engine answers otherwise than the model. */
export function wrongAnswer(
  engine: Engine,
  model: Map<string, Document[]>,
  queries: Iterable<string>,
  listsDocuments: boolean,
  asking: Asking,
): Mismatch | undefined {
  return firstOf(queries, (query) => {
    asking({ query });
    const expected = expectedAnswer(model.get(query), listsDocuments);
    const actual = bare(engine.search(query));
    const mismatch = unlessEqual(`search(${JSON.stringify(query)})`, expected, actual);
    return mismatch && { ...mismatch, query, hint: hintFor(expected, actual) };
  });
}

/** A student's documents may have more fields, and in any order. */
export function bare(answer: unknown): unknown {
  if (!Array.isArray(answer)) return answer;
  return Array.from(answer, (item) =>
    item instanceof Object ? { id: item.id, title: item.title } : item,
  );
}

export function hintFor(expected: Answer, actual: unknown): string | undefined {
  if (!Array.isArray(expected)) return undefined;
  if (!Array.isArray(actual)) return 'An answer is an array of documents, and [] if there is none.';
  if (!actual.every((item) => typeof item?.id === 'number'))
    return 'A document in an answer is { id, title }, and its id is a number.';
  const idsOf = (documents: Document[]): number[] => documents.map(({ id }) => id);
  const [right, given] = [idsOf(expected), idsOf(actual)];
  const are = (ids: number[]): boolean => ids.length > 0 && `${ids}` === `${right}`;
  if (are(given)) return undefined;
  if (are([...new Set(given)])) return 'A document is listed once, however often it has the word.';
  if (are(given.toSorted((a, b) => a - b))) {
    return `${given}` === `${given.toSorted()}`
      ? 'The numbers are sorted as text, where 10 comes before 2. Use sort((a, b) => a - b).'
      : 'The oldest document comes first.';
  }
  if (are(given.map((id) => id - 1))) return 'Documents are numbered from 0.';
  return undefined;
}
