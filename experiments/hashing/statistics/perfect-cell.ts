/** The cell that builds one dictionary of a vocabulary, and times a look-up in it. */
import { Index5 } from '../../../index5/engine.ts';
import { statistics } from '../../../shared/statistics.ts';
import { timeQuick, type Effort, type Timing } from '../../harness/timing.ts';
import { PerfectHash } from '../functions/perfect.ts';
import { shuffled } from './quality.ts';
import { readVocabulary, type Vocabulary } from '../inputs/vocabulary.ts';
import { taskOf } from '../../harness/task.ts';

/** What a reference takes in Node on a 64-bit machine. */
const POINTER_BITS = 64;

export interface LookUpJob {
  vocabulary: Vocabulary;
  /** A perfect hash with so many functions, or Index 5's table. */
  kind: 2 | 3 | 'chained';
  seed: number;
  effort: Effort;
}

interface Dictionary {
  has: (word: string) => boolean;
  /** Without the words themselves. */
  bits: number;
  tries?: number;
}

export interface LookUps extends Omit<Dictionary, 'has'> {
  /** How many of the words it finds. */
  found: number;
  time: Timing;
}

export const TIME_LOOK_UPS = taskOf(import.meta.url, timeLookUps);

export async function timeLookUps({ vocabulary, kind, seed, effort }: LookUpJob): Promise<LookUps> {
  const words = await readVocabulary(vocabulary);
  const { has, ...size } = kind === 'chained' ? chained(words, seed) : perfect(words, kind, seed);
  const queries = shuffled(words, seed);
  let next = 0;
  const time = await timeQuick(() => Number(has(queries[next++ % queries.length])), effort);
  return { ...size, found: queries.filter(has).length, time };
}

/** A slot holds one word, so finding every word in its slot proves the hash one-to-one. */
function perfect(words: string[], functions: 2 | 3, seed: number): Dictionary {
  const table = new PerfectHash(words, { functions, seed });
  return { has: (word) => words[table.hash(word)] === word, bits: table.bits, tries: table.tries };
}

function chained(words: string[], seed: number): Dictionary {
  const engine = new Index5({ seed });
  engine.add('', words);
  const { buckets = 0 } = statistics(engine.view());
  return {
    has: (word) => engine.search(word).length > 0,
    bits: POINTER_BITS * (buckets + words.length),
  };
}
