/** The check that every version must pass: the answers of the conformance cases. */
import { CASES } from '../../../shared/testing/cases.ts';
import { ABSENT_WORD, expectedAnswer, filled, modelOf } from '../../../shared/testing/model.ts';
import type { Answer } from '../../../shared/engine.ts';
import type { Check } from './contract.ts';
import { firstOf, unlessEqual } from './mismatch.ts';

export function answers(listsDocuments: boolean): Check {
  return {
    name: 'answers',
    // A mistake is easier to see where there is a word to find, so the empty corpus comes last.
    corpora: Object.values(CASES).sort((a, b) => Number(a.length === 0) - Number(b.length === 0)),
    mismatch(create, corpus, asking) {
      const engine = filled(create(), corpus);
      const model = modelOf(corpus);
      return firstOf([...model.keys(), ABSENT_WORD, 'constructor'], (query) => {
        asking(query);
        const expected = expectedAnswer(model.get(query), listsDocuments);
        const mismatch = unlessEqual(
          `search(${JSON.stringify(query)})`,
          expected,
          bare(engine.search(query)),
        );
        return mismatch && { ...mismatch, query };
      });
    },
  };
}

/** A student's documents may have more fields, and in any order. */
function bare(answer: Answer): unknown {
  if (!Array.isArray(answer)) return answer;
  return answer.map((item) => (item instanceof Object ? { id: item.id, title: item.title } : item));
}
