/** What the user asked of a run, and the method that follows from it. */
import type { Corpus, CorpusChoice } from './corpora.ts';
import type { Effort } from './timing.ts';

/** The options of `wikisearch experiment`. */
export interface Settings extends CorpusChoice {
  files?: number[];
  /** Learners' folders, and the versions of ours to keep. */
  index?: string[];
  paragraphs?: boolean;
  maxLoad?: number;
  budget?: number;
  index3Budget?: number;
  /** Each is a version and its last file: "1=7". */
  lastFile?: string[];
  heap?: number;
  fresh?: boolean;
  quick?: boolean;
  full?: boolean;
  wordList?: string;
  hashModule?: string;
  queries?: string;
  collection?: string[];
  misspellings?: string;
  out: string;
  force?: boolean;
}

export interface Method {
  scale: 'quick' | 'default' | 'full';
  /** The thesis's files to measure, unless the user names others. */
  files: number[];
  effort: Effort;
  budgetSeconds: number;
  heapMiB?: number;
  /** The load at which tables double, if the user has chosen one. */
  maxLoad?: number;
  /** A random family reports its median over these. */
  seeds: number[];
}

type Scale = Omit<Method, 'scale' | 'maxLoad' | 'seeds'> & { draws: number };

/** File 7 and those after it. */
const LARGE_BYTES = 150e6;

const SCALES: Record<Method['scale'], Scale> = {
  quick: {
    files: [1],
    effort: { builds: 1, buildMilliseconds: 0, searches: 3, searchMilliseconds: 1 },
    budgetSeconds: 2,
    draws: 1,
  },
  default: {
    files: [1, 2, 3],
    effort: { builds: 3, buildMilliseconds: 200, searches: 15, searchMilliseconds: 40 },
    budgetSeconds: 6,
    draws: 5,
  },
  // As in the thesis: 10 builds, 100 searches, half an hour for a build, and a heap of 8 GB.
  full: {
    files: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    effort: { builds: 10, buildMilliseconds: 200, searches: 100, searchMilliseconds: 100 },
    budgetSeconds: 1800,
    heapMiB: 8192,
    draws: 10,
  },
};

export function methodOf({ quick, full, budget, heap, seed, maxLoad }: Settings): Method {
  const scale = quick ? 'quick' : full ? 'full' : 'default';
  const { draws, ...method } = SCALES[scale];
  const seeds = Array.from({ length: draws }, (_, i) => seed + i);
  const limits = { budgetSeconds: budget ?? method.budgetSeconds, heapMiB: heap ?? method.heapMiB };
  return { scale, ...method, ...limits, maxLoad, seeds };
}

/** A large corpus gets one round and one seed, unless the scale is full. */
export function isMeasuredOnce({ scale }: Method, { bytes = 0 }: Corpus): boolean {
  return scale !== 'full' && bytes > LARGE_BYTES;
}

export function isPastLastFile(
  { lastFile = [] }: Settings,
  index: string,
  { file = 0 }: Corpus,
): boolean {
  return lastFile
    .map((pair) => pair.split('='))
    .some(([version, last]) => version === index && file > Number(last));
}
