/** Holds a learner's answer against the right one. */
import type { Answer, Document } from '../engine.ts';

/** What is wrong with the form of an answer, which no type checker has seen. */
export function malformed(word: string, answer: unknown): string | undefined {
  if (typeof answer === 'boolean') return undefined;
  if (Array.isArray(answer) && Array.from(answer).every(isDocument)) return undefined;
  return `${asked(word)} must give an array of { id, title }, but gives ${shown(answer)}`;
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

function isDocument(value: Partial<Document> | undefined): boolean {
  return typeof value?.id === 'number' && typeof value.title === 'string';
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
