/** Engines that are right only when small. */
import type { Document } from '../../../../shared/engine.ts';
import { grouped } from '../../../../shared/terminal/text.ts';
import { filled, modelOf, type Corpus } from '../../../../shared/testing/model.ts';
import { wrongAnswer, type ListsDocuments } from './answers.ts';
import type { Check, Mismatch } from './contract.ts';
import { oneDocument, unrelatedWords } from './corpora.ts';
import { underEverySeed, unlessAtMost, unlessEqual } from './mismatch.ts';
import { arrayOf, chainsOf } from './shape.ts';

/** More than 16 bits can count. */
const LARGE = 66_000;

export function manyDocuments(listsDocuments: ListsDocuments, needs: Check[]): Check {
  return {
    name: 'many documents',
    needs,
    mismatch(create, _, asking) {
      const engine = create();
      const model = new Map<string, Document[]>(Object.entries({ last: [], the: [] }));
      for (let id = 0; id < LARGE; id++) {
        // "the" is in enough documents to overflow the stack of a search that recurses.
        const words = id === LARGE - 1 ? ['last'] : id % 4 === 0 ? ['the'] : [];
        const title = `T${id}`;
        engine.add(title, words.values());
        for (const word of words) model.get(word)?.push({ id, title });
      }
      const mismatch = wrongAnswer(engine, model, ['last', 'the'], listsDocuments(create), asking);
      return among(`${grouped(LARGE)} documents`, mismatch);
    },
  };
}

/**
 * For an engine of any structure. It may be a list, which would need minutes for all these words,
 * so it gets as many as it can take in half a second. Being slow is no failure here.
 */
export function manyWords(listsDocuments: ListsDocuments, needs: Check[]): Check {
  return {
    name: 'many words',
    needs,
    mismatch(create, _, asking) {
      const engine = create();
      const corpus: Corpus = [];
      const until = performance.now() + 500;
      for (let u = 0; u < LARGE && performance.now() < until; u += 500) {
        const document = { title: `T${corpus.length}`, words: unrelatedWords(500, u) };
        filled(engine, [document]);
        corpus.push(document);
      }
      const queries = corpus.flatMap(({ words }) => [words[0], words[499], `${words[0]}s`]);
      const mismatch = wrongAnswer(
        engine,
        modelOf(corpus),
        queries,
        listsDocuments(create),
        asking,
      );
      return among(`${grouped(500 * corpus.length)} unique words`, mismatch);
    },
  };
}

function among(size: string, mismatch?: Mismatch): Mismatch | undefined {
  const hint = 'Small corpora work. Is an array too narrow for its numbers, or of a fixed size?';
  return mismatch && { ...mismatch, question: `${mismatch.question}, among ${size}`, hint };
}

/**
 * If two words collide with probability at most 2/m, then u(u − 1)/m pairs collide on average.
 * By Markov's inequality, at most a quarter of the draws give four times that. 4⁻¹² < 10⁻⁷.
 */
export function largeTable(needs: Check[]): Check {
  const [u, m] = [10_000, 16_384];
  return {
    name: 'a large table',
    needs,
    mismatch(create) {
      const corpus = oneDocument(unrelatedWords(u));
      return underEverySeed(12, (seed) => {
        const lengths = chainsOf(filled(create({ seed }), corpus)).map(({ length }) => length);
        const sum = (f: (b: number) => number): number => lengths.reduce((s, b) => s + f(b), 0);
        const used = grouped(sum(Math.sign));
        return (
          unlessEqual(`the number of buckets, with u = ${grouped(u)}`, m, lengths.length) ??
          unlessEqual(
            `the number of items, with u = ${grouped(u)}`,
            u,
            sum((b) => b),
          ) ??
          unlessAtMost(
            `the pairs of words that share a bucket, with u = ${grouped(u)}`,
            Math.ceil((4 * u * (u - 1)) / m),
            sum((b) => (b * (b - 1)) / 2),
            `Only ${used} of ${grouped(m)} buckets are in use. Is the function made for the new m, and is p far above m?`,
          )
        );
      });
    },
  };
}

/**
 * A low load gives a table of 2¹⁹ buckets from few words. A function that keeps to the first quarter
 * of them makes two words collide with probability about 4/m.
 */
export function everyPartOfTheTable(needs: Check[]): Check {
  return {
    name: 'a very large table',
    needs,
    mismatch: (create) =>
      underEverySeed(3, (seed) => {
        const engine = filled(create({ seed, maxLoad: 0.05 }), oneDocument(unrelatedWords(13_200)));
        const buckets = arrayOf(engine, 'buckets');
        const last = buckets.findLastIndex(Boolean);
        if (last >= buckets.length / 4) return undefined;
        return {
          question: `the last bucket in use, of ${grouped(buckets.length)}`,
          expected: 'one near the end',
          actual: last,
          hint: 'A value mod p is below p, so p must be far above any m.',
        };
      }),
  };
}
