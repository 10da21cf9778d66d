/** Right answers at the wrong cost. Reads are counted, so neither the clock nor luck has a say. */
import type { Engine } from '../../../../shared/engine.ts';
import { InputError } from '../../../../shared/system/errors.ts';
import type { Item } from '../../../../shared/structure.ts';
import { filled, type Corpus } from '../../../../shared/testing/model.ts';
import type { Check } from './contract.ts';
import { oneDocument, unrelatedWords } from './corpora.ts';
import { firstOf, unlessAtMost, unlessEqual } from './mismatch.ts';
import { chainsOf, listOf, longestOf, withWords } from './shape.ts';
import { isWatchable, total, watch } from './watch.ts';

/** How a version keeps its words. */
type Keeping = 'every word' | 'unique words' | 'table';

interface Operation {
  text: string;
  run: (engine: Engine) => unknown;
}

const searching = (word: string): Operation => ({
  text: `search("${word}")`,
  run: (engine) => engine.search(word),
});

const adding = (word: string): Operation => ({
  text: `add("A", ["${word}"])`,
  run: (engine) => filled(engine, oneDocument([word])),
});

/** A list is a table with one bucket. */
const chainsIn = (engine: Engine, keeping: Keeping): Item[][] =>
  withWords(keeping === 'table' ? chainsOf(engine) : [listOf(engine)]);

/** Too few reads: something else than the structure on view gives the answers. */
export function walking(keeping: Keeping): Check {
  const structure = keeping === 'table' ? 'chain' : 'list';
  const operations = keeping === 'every word' ? [searching] : [searching, adding];
  return {
    name: `look-ups walk the ${structure}`,
    mismatch: (create) =>
      firstOf(operations, (operation) => {
        const engine = filled(create(), oneDocument(unrelatedWords(100)));
        const chains = chainsIn(engine, keeping);
        const items = chains.flat();
        if (!chainsIn(engine, keeping).flat().includes(items[0]))
          throw new InputError(
            'view() makes new items each time, where it must show the live ones',
          );
        if (!items.every((item) => isWatchable(item, 'next'))) return undefined;
        const readsOf = watch(engine);

        // The walk to a word that is absent, or not first in its chain, reads another item.
        const behindOthers = longestOf(chains).slice(1, 2);
        const words = [...behindOthers.map(({ word }) => word), ...unrelatedWords(10, 100)];
        return firstOf(words, (word) => {
          const { text, run } = operation(word);
          const reads = readsOf(() => run(engine));
          adding(word).run(engine); // which shows the chain of an absent word
          const chain = chainsIn(engine, keeping).find((c) => c.some((item) => item.word === word));
          const others = chain?.filter((item) => items.includes(item) && item.word !== word);
          return unlessEqual(
            `whether ${text} reads any other item of its ${structure}`,
            true,
            !others?.length || others.some((item) => reads.has(item)),
            `Does a Map, a Set or an object answer instead? Look the word up in the ${structure}.`,
          );
        });
      }),
  };
}

interface Cost {
  reads: number;
  needed: number;
}

const [FEW, MANY] = [5, 500];

/** d documents that all hold "the". In a list of unique words, only d may grow and not u. */
function corpusOf(d: number, keeping: Keeping): Corpus {
  const own = keeping === 'unique words' ? [] : unrelatedWords(d);
  return Array.from({ length: d }, (_, i) => ({
    title: `T${i}`,
    words: ['the', ...own.slice(i, i + 1), ...(i === d - 1 ? ['ice'] : [])],
  }));
}

/** Too many reads: an operation costs more in a large index than in a small one. */
function cost(name: string, keeping: Keeping, operations: Operation[], hint: string): Check {
  return {
    name,
    mismatch(create) {
      const [small, large] = [FEW, MANY].map((d) =>
        meterOn(filled(create(), corpusOf(d, keeping)), keeping),
      );
      return firstOf(operations, (operation) => {
        const [few, many] = [small(operation), large(operation)];
        return unlessAtMost(
          `the fields that ${operation.text} reads with ${MANY} documents, against ${few.reads} with ${FEW}`,
          2 * few.reads + 16 * many.needed + 50,
          many.reads,
          hint,
        );
      });
    },
  };
}

/** `needed` is what an operation has good reason to look at: one chain, and its answer. */
function meterOn(engine: Engine, keeping: Keeping): (operation: Operation) => Cost {
  const chain = longestOf(chainsIn(engine, keeping)).length;
  const readsOf = watch(engine);
  return ({ run }) => {
    let answer: unknown;
    const reads = readsOf(() => (answer = run(engine)));
    return {
      reads: total(reads),
      needed: (keeping === 'table' ? chain : 0) + (Array.isArray(answer) ? answer.length : 0),
    };
  };
}

export function costOfAdding(keeping: Keeping): Check {
  return cost(
    'cost of adding',
    keeping,
    [adding('the'), adding('new')],
    'Something is counted, copied or scanned on every add. Keep a counter or a pointer instead.',
  );
}

export function costOfSearching(keeping: Keeping): Check {
  return cost(
    'cost of searching',
    keeping,
    ['new', 'ice', 'the'].map(searching),
    'A search finds one item, and reads each of its documents once. It needs nothing else.',
  );
}
