/** The hash table of Index 4 to 6. */
import { javaHashCode } from '../../../../index4/hash.ts';
import { differentWords } from '../../../../shared/testing/cases.ts';
import { filled, modelOf } from '../../../../shared/testing/model.ts';
import type { Check } from './contract.ts';
import { ALL_CASES, oneDocument, SMALL, unrelatedWords } from './corpora.ts';
import { linkedDocuments } from './lists.ts';
import { firstOf, unlessEqual } from './mismatch.ts';
import { arrayOf, chainsOf, layoutOf, unlessEndInNull, viewOf, withWords } from './shape.ts';

/** The size of something that starts at `size`, and doubles until it is large enough. */
export function doubledFrom(size: number, isEnough: (size: number) => boolean): number {
  while (!isEnough(size)) size *= 2;
  return size;
}

export function table(kind: 'hash table' | 'look-up table'): Check {
  return {
    name: 'table',
    corpora: [...SMALL, ...ALL_CASES],
    mismatch(create, corpus) {
      const engine = filled(create(), corpus);
      const wrongKind = unlessEqual('view().kind', kind, viewOf(engine).kind);
      if (wrongKind) return wrongKind;
      const items = chainsOf(engine).flat();
      return (
        unlessEqual(
          'the words in the chains, sorted',
          [...modelOf(corpus).keys()].sort(),
          items.map(({ word }) => word).sort(),
        ) ??
        (kind === 'hash table' ? linkedDocuments(items, corpus) : undefined) ??
        unlessEndInNull(engine)
      );
    },
  };
}

export const javaHash: Check = {
  name: "Java's hash",
  corpora: [...ALL_CASES, oneDocument(unrelatedWords(300))],
  mismatch(create, corpus) {
    const engine = filled(create(), corpus);
    const m = arrayOf(engine, 'buckets').length;
    const layout = layoutOf(engine);
    return firstOf(modelOf(corpus).keys(), (word) => {
      const [h, bucket] = [javaHashCode(word), layout.get(word)];
      const question = `the bucket of ${JSON.stringify(word)}`;
      return unlessEqual(question, ((h % m) + m) % m, bucket, javaHint(word, m, bucket));
    });
  },
};

const STALE = 'It is where the m before a doubling would put it.';

/** Each mistake is named only if it gives the very bucket that the word is in. */
function javaHint(word: string, m: number, bucket?: number): string {
  const h = javaHashCode(word);
  const hashOf = (codes: (number | undefined)[], cut = (x: number): number => x | 0): number =>
    codes.reduce<number>((sum, code = 0) => cut(31 * sum + code), 0);
  const units = word.split('').map((unit) => unit.charCodeAt(0));
  const mistakes: [hash: number, hint: string][] = [
    [Math.abs(h), 'Math.abs is not mod: use h & (m - 1).'],
    [hashOf(units, Number), 'Cut h to 32 bits at every step, before it is rounded.'],
    [hashOf(units.map((_, i) => word.codePointAt(i))), 'Java hashes UTF-16 units: use charCodeAt.'],
    [hashOf([...word].map((c) => c.codePointAt(0))), 'Java hashes UTF-16 units: use charCodeAt.'],
    [h & (m / 2 - 1), STALE],
    [h & 127, STALE],
  ];
  const [, hint = ''] = mistakes.find(([hash]) => (hash & (m - 1)) === bucket) ?? [];
  return `Its hash is ${h}, and m is ${m}. ${hint}`.trimEnd();
}

export const doubling: Check = {
  name: 'doubling',
  corpora: [127, 128, 600].map((u) => oneDocument(differentWords(u).flatMap((w) => [w, w]))),
  mismatch(create, corpus) {
    const u = modelOf(corpus).size;
    return firstOf([undefined, 0.5, 2], (given) => {
      const maxLoad = given ?? 1;
      const engine = filled(create({ seed: 1, ...(given && { maxLoad }) }), corpus);
      withWords(chainsOf(engine));
      return unlessEqual(
        `the number of buckets, with u = ${u} and maxLoad ${maxLoad}`,
        doubledFrom(128, (m) => u / m < maxLoad),
        arrayOf(engine, 'buckets').length,
        'Start at 128. After each new word, double if u / m >= maxLoad, where u counts unique words.',
      );
    });
  },
};

export const relinking: Check = {
  name: 'relinking',
  corpora: [oneDocument(differentWords(20))],
  mismatch(create, corpus) {
    const engine = filled(create(), corpus);
    const before = withWords(chainsOf(engine)).flat();
    const after = new Set(chainsOf(filled(engine, oneDocument(differentWords(600)))).flat());
    return firstOf(before, (item) =>
      unlessEqual(
        `whether "${item.word}" keeps its item while 600 words are added`,
        true,
        after.has(item),
        'A doubling changes the `next` of each item and makes no new one. Nor does view().',
      ),
    );
  },
};
