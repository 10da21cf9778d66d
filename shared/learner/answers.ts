/** Holds a learner's answer against the right one. */
import type { Answer, Document } from '../engine.ts';
import { callText, type Call } from './steps.ts';

/** What is wrong with the form of an answer, which no type checker has seen. */
export function malformed(word: string, answer: unknown): string | undefined {
  if (typeof answer === 'boolean') return undefined;
  if (Array.isArray(answer) && Array.from(answer).every(isDocument)) return undefined;
  return `${asked(word)} must give an array of { id, title }, but gives ${shown(answer)}`;
}

/** The same for a method of a step. */
export function malformedFor(call: Call, answer: unknown): string | undefined {
  const [form, fits] = formOf(call);
  const isList = Array.isArray(answer) || (call[0] === 'bytes' && ArrayBuffer.isView(answer));
  if (isList && Array.from(answer as unknown[]).every(fits)) return undefined;
  return `${callText(call)} must give an array of ${form}, but gives ${shown(answer)}`;
}

function formOf([method]: Call): [form: string, fits: (item: unknown) => boolean] {
  if (method === 'bytes') return ['numbers', (item) => typeof item === 'number'];
  if (method === 'complete' || method === 'near')
    return ['words', (item) => typeof item === 'string'];
  if (method !== 'rank') return ['{ id, title }', isDocument];
  return [
    '{ id, title, score }',
    (item) => isDocument(item) && typeof Object(item).score === 'number',
  ];
}

/** What is wrong with an answer. Like Index 1, an engine may say just whether the word exists. */
export function mistake(word: string, answer: Answer, right: Document[]): string | undefined {
  const problem = malformed(word, answer);
  if (problem !== undefined) return problem;
  if (typeof answer === 'boolean') {
    return answer === right.length > 0 ? undefined : `${asked(word)} should give ${!answer}`;
  }
  if (answer.length !== right.length) {
    const documents = answer.length === 1 ? 'document' : 'documents';
    return `${asked(word)} gives ${answer.length} ${documents}, and should give ${right.length}`;
  }
  const i = right.findIndex(({ id, title }, i) => answer[i].id !== id || answer[i].title !== title);
  if (i === -1) return undefined;
  const { id, title } = answer[i];
  return `${asked(word)} gives ${shown({ id, title })} where ${shown(right[i])} belongs`;
}

/** Of many words: the first few, then a coarse spread, a finer one, and all, while the time lasts. */
export function* whileTimeLasts(words: string[], milliseconds: number): Generator<string> {
  yield* words.slice(0, 10);
  const until = performance.now() + milliseconds;
  for (const step of [997, 31, 1]) {
    for (let i = 0; i < words.length && performance.now() < until; i += step) yield words[i];
  }
}

/** A word's beginning, which is mostly no word itself. */
export function withoutLastLetter(word: string): string {
  return [...word].slice(0, -1).join('') || word;
}

function isDocument(value: unknown): boolean {
  const { id, title } = Object(value);
  return typeof id === 'number' && typeof title === 'string';
}

function asked(word: string): string {
  return `search(${shown(word)})`;
}

function shown(value: unknown): string {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (['Promise', 'Set', 'Map', 'Generator'].includes(kind)) return `a ${kind}`;
  try {
    const text = JSON.stringify(value) ?? String(value);
    return text.length > 80 ? `${text.slice(0, 79)}…` : text;
  } catch {
    return `an ${kind === 'Array' ? 'array of other things' : 'object'}`; // it refers to itself
  }
}
