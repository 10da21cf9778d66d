/** Prefixes and completions. */
import { modelOf, type Corpus } from '../../../../../shared/testing/model.ts';
import type { StepChecks } from '../contract.ts';
import { documentsOf, unrelatedWords } from '../corpora.ts';
import { costOf, GROWTH } from '../growth.ts';

const ITSELF = 'The word that is just those letters counts too.';

const wordsAfter = (letters: string, corpus: Corpus): string[] =>
  [...modelOf(corpus).keys()].filter((word) => word.startsWith(letters));

/** Three words start with "iceb". The u others part from them at each letter before. */
function fewAmongMany(u: number): Corpus {
  const others = unrelatedWords(u).map((word, i) => `${'ice'.slice(0, i % 4)}z${word}`);
  return documentsOf(3, (id) => [...others, ['iceberg', 'icebox', 'iceboat'][id]]);
}

export const TRIE: StepChecks = {
  methods: [
    {
      name: 'prefix',
      takes: ['letters'],
      slips: ({ model, corpus }, letters: string) => ({
        [ITSELF]: model.any(wordsAfter(letters, corpus).filter((word) => word !== letters)),
      }),
    },
    {
      name: 'complete',
      takes: ['letters', 'k'],
      slips({ model, corpus }, letters: string, k: number) {
        const words = wordsAfter(letters, corpus);
        const text = corpus.flatMap((document) => document.words);
        const documents = (word: string): number => model.any([word]).length;
        const occurrences = (word: string): number => text.filter((other) => other === word).length;
        const by = (count: typeof documents, all: string[]): string[] =>
          all.toSorted((a, b) => count(b) - count(a)).slice(0, k);
        return {
          [ITSELF]: by(documents, words.filter((word) => word !== letters).sort()),
          'Count the documents of a word, and not its occurrences.': by(
            occurrences,
            words.toSorted(),
          ),
          'Words in equally many documents go by <, which localeCompare does not.': by(
            documents,
            words.toSorted((a, b) => a.localeCompare(b)),
          ),
        };
      },
    },
  ],
  checks: [
    costOf('cost of a prefix', [
      {
        counts: 'words that start otherwise',
        sizes: [250, 8000],
        corpus: fewAmongMany,
        calls: () => [
          ['prefix', 'iceb'],
          ['complete', 'icebo', 2],
          ['prefix', 'icy'],
          ['complete', 'icy', 2],
        ],
        growth: GROWTH.sublinear,
        hint: 'Go down to the node of those letters, and visit only what is below it.',
      },
      {
        counts: 'documents in its answer',
        sizes: [500, 4000],
        corpus: (d) => documentsOf(d, (id) => [...(id % 2 ? ['ice'] : ['ice', 'icy']), `ic${id}`]),
        calls: () => [['prefix', 'ic']],
        growth: GROWTH.subquadratic,
        hint: 'Neither a word nor a document needs a walk through all the documents so far.',
      },
    ]),
  ],
};
