/** Runs of many calls on a small corpus. */
import { perform } from '../../../../../shared/learner/steps.ts';
import { filled } from '../../../../../shared/testing/model.ts';
import type { MethodsOf } from '../answers.ts';
import type { Ask, Check, Question, Run } from '../contract.ts';
import { documentsOf } from '../corpora.ts';
import { amended, firstOf } from '../mismatch.ts';
import { askOf, asksOf } from './generate.ts';
import { callOf, firstWrong, play, WORK } from './play.ts';

/** A list is asked after each add, and about its very last posting, until it is past 2⁸. */
export function everyLength(methodsOf: MethodsOf): Check<Run> {
  return {
    name: 'every length of a list',
    kind: 'rare',
    seconds: 20,
    *cases(create) {
      const methods = methodsOf(create);
      const corpus = documentsOf(300, (id) => (id % 9 === 4 ? [`w${id}`] : [`w${id}`, 'long']));
      yield corpus.flatMap((document, id) => [
        document,
        ...asksOf(methods, [{ word: 'long', words: [`w${id}`, 'long'] }]),
      ]);
    },
    mismatch: (create, run, asking) => firstWrong(play(create(), run, asking)),
  };
}

const WORDS = [...'abcdefg'];

function about(word: string): Question {
  return { word, words: [word, `${word}s`], letters: word, typed: word, k: 2, edits: 0 };
}

/** An engine may mark what it has seen with the number of the call, which must not come round again. */
export function manyCalls(methodsOf: MethodsOf): Check {
  const corpus = documentsOf(WORDS.length, (id) => about(WORDS[id]).words);
  return {
    name: 'many calls',
    kind: 'rare',
    seconds: 30,
    mismatch: (create, _, asking) =>
      firstOf(methodsOf(create).slice(1), (method) => {
        const engine = filled(create(), corpus);
        const [filler, ...asks] = WORDS.map((word) => askOf(method, about(word)));
        // The calls come again 65,532 to 65,537 calls later: a multiple of 127, 255, 256 and 2¹⁶.
        function* run(): Generator<Ask> {
          yield* asks;
          for (let i = asks.length; i < 65_532; i++) perform(engine, callOf(filler));
          for (const ask of asks) yield* [ask, filler];
        }
        const wrong = firstWrong(play(engine, run(), asking, WORK.small, corpus));
        return amended(wrong, { corpus, question: `${wrong?.question}, in a run of 65,544 calls` });
      }),
  };
}
