/** The steps after Index 6, and the methods that each adds to an engine. */
import type { Document, RankedDocument } from '../engine.ts';

export interface Methods {
  all(words: string[]): Document[];
  any(words: string[]): Document[];
  phrase(words: string[]): Document[];
  bytes(word: string): ArrayLike<number>;
  prefix(letters: string): Document[];
  complete(letters: string, k: number): string[];
  near(word: string, edits: number): string[];
  rank(words: string[], k: number): RankedDocument[];
}

export type Method = keyof Methods;

export const STEPS = ['boolean', 'phrases', 'gaps', 'trie', 'spelling', 'ranking'] as const;
export type Step = (typeof STEPS)[number];

export const STEP_OF: Record<Method, Step> = {
  all: 'boolean',
  any: 'boolean',
  phrase: 'phrases',
  bytes: 'gaps',
  prefix: 'trie',
  complete: 'trie',
  near: 'spelling',
  rank: 'ranking',
};

/** A method with its arguments. It is plain data, so it can pass between processes. */
export type Call<M extends Method = Method> = M extends Method
  ? [method: M, ...args: Parameters<Methods[M]>]
  : never;

export function isStep(name: unknown): name is Step {
  return STEPS.includes(name as Step);
}

export function hasMethod(engine: object, method: Method): boolean {
  return typeof Reflect.get(engine, method) === 'function';
}

/** The engine gets copies of the arguments, so it may sort them. */
export function perform(engine: object, [method, ...args]: Call): unknown {
  const copies = args.map((argument) => (Array.isArray(argument) ? [...argument] : argument));
  return Reflect.apply(Reflect.get(engine, method), engine, copies);
}

/** The methods that an engine has, each of which goes through `perform`. */
export function methodsOf(engine: object, perform: (call: Call) => unknown): Partial<Methods> {
  const present = (Object.keys(STEP_OF) as Method[]).filter((method) => hasMethod(engine, method));
  return Object.fromEntries(
    present.map((method) => [method, (...args: unknown[]) => perform([method, ...args] as Call)]),
  );
}

/** As it would be written: `all(["ice","snow"])`. */
export function callText([method, ...args]: Call): string {
  return `${method}(${args.map((argument) => JSON.stringify(argument)).join(', ')})`;
}
