/** Plays a run on an engine, and holds each answer against that of the plain model. */
import type { Engine } from '../../../../../shared/engine.ts';
import { malformed, malformedFor } from '../../../../../shared/learner/answers.ts';
import { callText, perform, type Call } from '../../../../../shared/learner/steps.ts';
import { InputError } from '../../../../../shared/system/errors.ts';
import { grouped } from '../../../../../shared/terminal/text.ts';
import type { Corpus } from '../../../../../shared/testing/model.ts';
import { stepModel } from '../../../../../shared/testing/step-model.ts';
import { within } from '../../work/meter.ts';
import type { Ask, Asking, Mismatch, Run, Scene } from '../contract.ts';
import { amended, firstOf, unlessEqual } from '../mismatch.ts';

/** The work that one call may take in a small run, and in a large one. */
export const WORK = { small: 1e7, large: 3e8 };

/** A longer answer is shown from its first wrong item. */
const MOST_SHOWN = 20;

export interface Reply {
  ask: Ask;
  scene: Scene;
  expected: unknown;
  actual?: unknown;
  mismatch?: Mismatch;
  /** What the call has thrown. */
  error?: unknown;
}

export const isAsk = (action: Run[number]): action is Ask => 'method' in action;

export const callOf = ({ method, args }: Ask): Call => [method.name, ...args] as Call;

/** Gives the words once, and has none of the helpers that iterators have in some places only. */
class Once implements IterableIterator<string> {
  constructor(private readonly words: Iterator<string>) {}

  next(): IteratorResult<string> {
    return this.words.next();
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function add(engine: Engine, { title, words }: Corpus[number]): void {
  engine.add(title, new Once(words.values()));
}

/** @param added what the engine holds already */
export function* play(
  engine: Engine,
  run: Iterable<Run[number]>,
  asking: Asking,
  work = WORK.small,
  added: Corpus = [],
): Generator<Reply> {
  const corpus = [...added];
  const kept: { reply: Reply; answer: unknown }[] = [];
  const undos: (() => void)[] = [];
  let scene: Scene | undefined;
  try {
    for (const action of run) {
      if (!isAsk(action)) {
        if (scene || corpus.length === 0) asking({ question: 'add(…)' });
        within(work, () => add(engine, action));
        corpus.push(action);
        scene = undefined;
        continue;
      }
      scene ??= { engine, corpus: [...corpus], model: stepModel(corpus) };
      const [reply, answer] = put(action, scene, asking, work);
      yield reply;
      if (reply.error !== undefined) continue;
      if (action.changesAnswer) undos.push(change(Object(answer)));
      else kept.push({ reply, answer });
    }
    for (const { reply, answer } of kept) {
      const question = `the array that ${callText(callOf(reply.ask))} gave, after what followed`;
      const mismatch = difference(question, reply.actual, plain(reply.ask, answer));
      if (mismatch) yield { ...reply, mismatch: { ...mismatch, hint: ONE_ARRAY_EACH } };
    }
  } finally {
    // An array may be shared by all the engines of a class, and the next run must find it as it was.
    for (const undo of undos.reverse()) undo();
  }
}

const ONE_ARRAY_EACH = 'An answer belongs to the caller. Give each call an array of its own.';

/** The first mismatch. An exception of the engine's is thrown on. */
export function firstWrong(replies: Iterable<Reply>): Mismatch | undefined {
  return firstOf(replies, ({ error, mismatch }) => {
    if (error !== undefined) throw error;
    return mismatch;
  });
}

function put(ask: Ask, scene: Scene, asking: Asking, work: number): [Reply, answer?: unknown] {
  const { method } = ask;
  const [call, args] = [callOf(ask), ask.args as never[]];
  const asked = { question: callText(call), query: method.name === 'search' ? args[0] : undefined };
  asking(asked);
  const reply: Reply = { ask, scene, expected: undefined };
  try {
    const act = Reflect.get(scene.engine, method.name);
    if (typeof act !== 'function') throw new InputError(`the engine has no method ${method.name}`);
    const copies = ask.args.map((one) => (Array.isArray(one) ? [...one] : one));
    const answer = within(work, () => act.apply(scene.engine, copies));
    const problem =
      asked.query === undefined ? malformedFor(call, answer) : malformed(args[0], answer);
    if (problem !== undefined) throw new InputError(problem);

    const actual = plain(ask, answer);
    const expected = method.expected?.(scene, ...args) ?? perform(scene.model, call);
    const isRight =
      firstDifference(expected, actual) === -1 ||
      method.accepts?.(actual as never, expected as never, scene, ...args);
    const mismatch = isRight
      ? unlessEqual(`the arguments after ${asked.question}`, args, copies, ARGUMENTS_STAY)
      : amended(difference(asked.question, expected, actual), { query: asked.query });
    return [{ ...reply, expected, actual, mismatch }, answer];
  } catch (error) {
    return [{ ...reply, error: error ?? String(error) }];
  }
}

const ARGUMENTS_STAY = "The array is the caller's. Copy it before you change it.";

/** A copy. A document may have more fields than ours, and bytes may come in any kind of array. */
function plain({ method }: Ask, answer: unknown): unknown {
  if (typeof answer === 'boolean') return answer;
  return Array.from(answer as Record<string, unknown>[], (item) => {
    if (!(item instanceof Object)) return item;
    const { id, title, score } = item;
    return method.name === 'rank' ? { id, title, score } : { id, title };
  });
}

/** The place of the first item in which two plain answers differ, or −1. */
function firstDifference(one: unknown, other: unknown): number {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other ? -1 : 0;
  const differs = (a: Record<string, unknown>, i: number): boolean =>
    a instanceof Object
      ? a.id !== other[i]?.id || a.title !== other[i].title || a.score !== other[i].score
      : a !== other[i];
  const at = one.findIndex(differs);
  return at === -1 && other.length > one.length ? one.length : at;
}

function difference(question: string, expected: unknown, actual: unknown): Mismatch | undefined {
  const at = firstDifference(expected, actual);
  if (at === -1) return undefined;
  const isShort = (answer: unknown): boolean => !(Object(answer).length > MOST_SHOWN);
  if ([expected, actual].every(isShort) || !Array.isArray(expected) || !Array.isArray(actual))
    return { question, expected, actual };
  const lengths = `${grouped(expected.length)} expected and ${grouped(actual.length)} given`;
  return {
    question: `${question}, from item ${grouped(at)} of ${lengths}`,
    expected: expected.slice(at, at + 5),
    actual: actual.slice(at, at + 5),
  };
}

const CHANGED: Record<string, unknown> = { number: 77, string: 'changed' };

/**
 * Overwrites the first item, or gives an empty array one, and the score of the last. What is frozen
 * stays as it is.
 * @returns what undoes the change to the array
 */
function change(answer: unknown[]): () => void {
  const { 0: first, length } = answer;
  const last = Object(answer[length - 1]);
  if ('score' in last) Reflect.set(last, 'score', 77);
  Reflect.set(answer, 0, CHANGED[typeof first] ?? { id: 77, title: 'changed', score: 77 });
  return () => Reflect.set(answer, 0, first) && Reflect.set(answer, 'length', length);
}
