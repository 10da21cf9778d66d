/** The checks of a step put questions to a method, so any structure can pass them. */
import type { Engine } from '../../../../../shared/engine.ts';
import { malformedFor } from '../../../../../shared/learner/answers.ts';
import { callText, hasMethod, perform } from '../../../../../shared/learner/steps.ts';
import type { Call, Method } from '../../../../../shared/learner/steps.ts';
import { InputError } from '../../../../../shared/system/errors.ts';
import { filled, modelOf, type Corpus } from '../../../../../shared/testing/model.ts';
import { stepModel } from '../../../../../shared/testing/step-model.ts';
import { bare, hintFor, wrongAnswer } from '../answers.ts';
import type { Asking, Check, Mismatch } from '../contract.ts';
import { amended, firstOf, unlessAtMost, unlessEqual } from '../mismatch.ts';
import { objectsOf, total, valuesIn, watch } from '../watch.ts';

export interface StepChecks {
  answers: Check[];
  costs: Check[];
}

export interface Trial<M extends Method> {
  method: M;
  corpora: Corpus[];
  /** The questions follow from the corpus, so that it can be cut down. */
  calls(corpus: Corpus): Call<M>[];
  /** The answers that common mistakes give, each with its hint. It is given only for that very answer. */
  slips?(call: Call<M>, corpus: Corpus): [answer: unknown, hint: string][];
  /** Whether an answer that is not ours to the letter is right too. */
  accepts?(actual: never, expected: never, call: Call<M>, corpus: Corpus): boolean;
}

export function answersOf<M extends Method>(trial: Trial<M>): Check {
  return {
    name: `${trial.method}()`,
    corpora: trial.corpora,
    mismatch(create, corpus, asking) {
      const engine = filled(create(), corpus);
      if (!hasMethod(engine, trial.method))
        throw new InputError(`the engine has no method ${trial.method}`);
      const model = modelOf(corpus);
      const mismatch =
        firstWrong(engine, trial, corpus, asking) ??
        amended(wrongAnswer(engine, model, model.keys(), true, asking), {
          hint: `It was asked after ${trial.method}(). Does that change a list of the index?`,
        });
      if (mismatch) return mismatch;

      const early = corpus.slice(0, corpus.length >> 1);
      const growing = filled(create(), early);
      return (
        amended(firstWrong(growing, trial, early, asking), { corpus: early }) ??
        amended(firstWrong(filled(growing, corpus.slice(early.length)), trial, corpus, asking), {
          hint: `It goes wrong when an add follows ${trial.method}(). Is something worked out once, and kept?`,
        })
      );
    },
  };
}

function firstWrong<M extends Method>(
  engine: Engine,
  trial: Trial<M>,
  corpus: Corpus,
  asking: Asking,
): Mismatch | undefined {
  const model = stepModel(corpus);
  return firstOf(trial.calls(corpus), (call) => {
    const question = callText(call);
    asking({ question });
    const [expected, answer] = [perform(model, call), perform(engine, call)];
    const problem = malformedFor(call, answer);
    if (problem !== undefined) throw new InputError(problem);

    const actual = plain(call, answer as unknown[]);
    const mismatch = unlessEqual(question, expected, actual);
    if (!mismatch || trial.accepts?.(actual as never, expected as never, call, corpus))
      return undefined;
    const slip = trial.slips?.(call, corpus).find(([wrong]) => rounded(wrong) === rounded(actual));
    return {
      ...mismatch,
      hint: slip?.[1] ?? (listsDocuments(call) ? hintFor(expected as [], actual) : undefined),
    };
  });
}

/** As JSON, without the last digits of a score. */
function rounded(answer: unknown): string {
  return JSON.stringify(answer, (key, value) => (key === 'score' ? value.toFixed(7) : value));
}

function listsDocuments([method]: Call): boolean {
  return ['all', 'any', 'phrase', 'prefix'].includes(method);
}

/** A document may have more fields, and bytes may come in any kind of array. */
function plain(call: Call, answer: unknown[]): unknown {
  if (call[0] !== 'rank') return listsDocuments(call) ? bare(answer) : Array.from(answer);
  return answer.map(Object).map(({ id, title, score }) => ({ id, title, score }));
}

export interface Budget {
  name: string;
  corpus: () => Corpus;
  calls: Call[];
  /** What the corpus is like. */
  among: string;
  hint: string;
  isWaived?(engine: Engine): boolean;
}

/** Each call may read a tenth of what the engine holds. Neither the clock nor luck has a say. */
export function costOf({ name, corpus, calls, among, hint, isWaived }: Budget): Check {
  return {
    name,
    seconds: 10,
    mismatch(create, _, asking) {
      const engine = filled(create(), corpus());
      if (isWaived?.(engine)) return undefined;
      // An engine may put something in order when it is first asked.
      for (const call of calls) perform(engine, call);
      const fields = [...objectsOf(engine)].reduce(
        (sum, object) => sum + valuesIn(object).length,
        0,
      );
      const most = Math.max(600, Math.ceil(fields / 10));
      const readsOf = watch(engine);
      return firstOf(calls, (call) => {
        asking({ question: callText(call) });
        const reads = total(readsOf(() => perform(engine, call)));
        return unlessAtMost(
          `the fields that ${callText(call)} reads, among ${among}`,
          most,
          reads,
          hint,
        );
      });
    },
  };
}
