/** The check that every engine must pass: the answers of the conformance cases. */
import type { Answer, Document, Engine } from '../../../../shared/engine.ts';
import { ABSENT_WORD, expectedAnswer, filled, modelOf } from '../../../../shared/testing/model.ts';
import type { Check, Create, Mismatch } from './contract.ts';
import { ALL_CASES, oneDocument } from './corpora.ts';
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
      if (mismatch) return mismatch;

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

function nearMisses(word: string): string[] {
  return [word.slice(0, -1), word.slice(1), `${word}s`];
}

/** The first of the queries that the engine answers otherwise than the model. */
export function wrongAnswer(
  engine: Engine,
  model: Map<string, Document[]>,
  queries: string[],
  listsDocuments: boolean,
  asking: (query: string) => void,
): Mismatch | undefined {
  return firstOf(queries, (query) => {
    asking(query);
    const expected = expectedAnswer(model.get(query), listsDocuments);
    const actual = bare(engine.search(query));
    const mismatch = unlessEqual(`search(${JSON.stringify(query)})`, expected, actual);
    return mismatch && { ...mismatch, query, hint: hintFor(expected, actual, model.size) };
  });
}

/** A student's documents may have more fields, and in any order. */
function bare(answer: Answer): unknown {
  if (!Array.isArray(answer)) return answer;
  return Array.from(answer, (item) =>
    item instanceof Object ? { id: item.id, title: item.title } : item,
  );
}

function hintFor(expected: Answer, actual: unknown, u: number): string | undefined {
  if (!Array.isArray(expected)) return undefined;
  if (!Array.isArray(actual)) return 'An answer is an array of documents, and [] if there is none.';
  if (!actual.every((item) => typeof item?.id === 'number'))
    return 'A document in an answer is { id, title }, and its id is a number.';
  const idsOf = (documents: Document[]): number[] => documents.map(({ id }) => id);
  const [right, given] = [idsOf(expected), idsOf(actual)];
  const are = (ids: number[]): boolean => ids.length > 0 && `${ids}` === `${right}`;
  if (are(given)) return undefined;
  if (are([...new Set(given)])) return 'A document is listed once, however often it has the word.';
  if (are(given.toSorted((a, b) => a - b))) return 'The oldest document comes first.';
  if (are(given.map((id) => id - 1))) return 'Documents are numbered from 0.';
  if (given.length === 0 && u >= 128)
    return 'Is the word lost in a doubling? Save `next` before linking, and hash with the new m.';
  return undefined;
}
