/** What adding and searching may cost, in every version and step. */
import type { Engine } from '../../../../shared/engine.ts';
import { InputError } from '../../../../shared/system/errors.ts';
import type { Item } from '../../../../shared/structure.ts';
import { filled, type Corpus } from '../../../../shared/testing/model.ts';
import type { Check } from './contract.ts';
import { commonAndRare, documentsOf, longTexts, oneDocument, unrelatedWords } from './corpora.ts';
import { costOf, GROWTH, type Trial } from './growth.ts';
import { firstOf, unlessEqual } from './mismatch.ts';
import { chainsOf, listOf, longestOf, withWords } from './shape.ts';
import { isWatchable, watch } from './watch.ts';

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
            `Look the word up in the ${structure} that view() shows, and in nothing beside it.`,
          );
        });
      }),
  };
}

/** In short documents, and then all in a long one. */
function eachWordTwice(u: number): Corpus {
  return [
    ...documentsOf(u / 20, (id) => unrelatedWords(20, 20 * id)),
    ...oneDocument(unrelatedWords(u)),
  ];
}

export function costOfAdding(keeping?: Keeping): Check {
  const hint = 'Adding a word must cost about the same, however much has been added before.';
  const trial = (counts: string, sizes: Trial['sizes'], corpus: Trial['corpus']): Trial => ({
    counts,
    sizes,
    corpus,
    hint,
    growth: GROWTH.linear,
  });
  return costOf('cost of adding', [
    trial('documents with "the"', [2000, 64_000], (d) => documentsOf(d, () => ['the'])),
    trial('times "the" in one document', [500, 16_000], (n) => oneDocument(Array(n).fill('the'))),
    // A list of unique words is walked for each word.
    ...(keeping === 'unique words' ? [] : [trial('unique words', [500, 16_000], eachWordTwice)]),
  ]);
}

export function costOfSearching(keeping?: Keeping): Check {
  const hint = 'A search finds one word, and reads each of its documents once.';
  const rare = {
    calls: (): ['search', string][] => [
      ['search', 'rare'],
      ['search', 'new'],
    ],
    growth: GROWTH.sublinear,
    hint,
  };
  const ofWords: Trial = { ...rare, counts: 'other words', sizes: [250, 8000], corpus: longTexts };
  return costOf('cost of searching', [
    { ...rare, counts: 'documents', sizes: [250, 8000], corpus: commonAndRare },
    ...(keeping === 'unique words' ? [] : [ofWords]),
    {
      ...rare,
      counts: 'times "rare" in one document',
      sizes: [250, 8000],
      corpus: (n) => oneDocument(Array(n).fill('rare')),
    },
    {
      counts: 'documents with "the"',
      sizes: [500, 4000],
      corpus: commonAndRare,
      calls: () => [['search', 'the']],
      growth: GROWTH.subquadratic,
      hint,
    },
  ]);
}
