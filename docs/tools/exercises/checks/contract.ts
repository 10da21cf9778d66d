/** A check makes engines, tries them, and says how one goes wrong. */
import type { Engine } from '../../../../shared/engine.ts';
import { InputError } from '../../../../shared/system/errors.ts';
import type { TableOptions } from '../../../../shared/table-options.ts';
import type { Corpus } from '../../../../shared/testing/model.ts';

export interface Mismatch {
  /** What was asked or looked at. */
  question: string;
  /** The word, when the question was a search. */
  query?: string;
  expected: unknown;
  actual: unknown;
  /** The likely mistake. */
  hint?: string;
  /** The words that show it, from a check that has no `corpora`. */
  corpus?: Corpus;
}

/** Makes an empty engine. The default has a seed, so that the same code gets the same verdict. */
export type Create = (options?: TableOptions) => Engine;

export interface Check {
  name: string;
  /** It runs only if these have passed. So no engine that is known to be slow gets much to do. */
  needs?: Check[];
  /** Each is tried in turn, and one that fails is cut down. A check without them runs once. */
  corpora?: Corpus[];
  /** The time that it may take, if that is more than usual. */
  seconds?: number;
  mismatch(create: Create, corpus: Corpus, asking: Asking): Mismatch | undefined;
}

/** It is told of each question before it is put, in case the engine never answers. */
export type Asking = (question: Pick<Mismatch, 'query'> | Pick<Mismatch, 'question'>) => void;

export class OutOfTime extends InputError {}
