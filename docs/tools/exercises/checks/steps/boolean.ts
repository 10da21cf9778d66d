/** AND and OR. */
import { hasMethod } from '../../../../../shared/learner/steps.ts';
import type { StepChecks } from '../contract.ts';
import { ofAllRarities, twoLongLists, WITH_A_RARE_WORD } from '../corpora.ts';
import { costOf, GROWTH } from '../growth.ts';

export const BOOLEAN: StepChecks = {
  methods: [
    {
      name: 'all',
      takes: ['words'],
      slips: ({ model, corpus }, words: string[]) => ({
        'A word that no document has is left out. It must make the answer empty.': model.all(
          words.filter((word) => model.any([word]).length > 0),
        ),
        'Only the first two words count.': model.all(words.slice(0, 2)),
        'No words give no documents.':
          words.length > 0 ? model.all(words) : corpus.map(({ title }, id) => ({ id, title })),
      }),
    },
    {
      name: 'any',
      takes: ['words'],
      slips: ({ model }, words: string[]) => ({
        'An absent word adds no document, and takes none away.': model.any(
          words.every((word) => model.any([word]).length > 0) ? words : [],
        ),
        'Only the first two words count.': model.any(words.slice(0, 2)),
      }),
    },
  ],
  checks: [
    costOf(
      'cost of an AND',
      [
        {
          counts: 'documents with "the" and "of"',
          sizes: [2000, 64_000],
          corpus: ofAllRarities,
          calls: () => WITH_A_RARE_WORD.map((words) => ['all', words]),
          growth: GROWTH.sublinear,
          hint: 'One of these words is in at most three documents. An AND starts from its shortest list, and gallops through the others without walking or copying them.',
        },
      ],
      (engine) => (hasMethod(engine, 'bytes') ? 'not held: gaps give up the gallop' : undefined),
    ),
    {
      ...costOf('cost of long lists', [
        {
          counts: 'documents',
          sizes: [1000, 8000],
          corpus: twoLongLists,
          calls: () => [
            ['all', ['even', 'third']],
            ['any', ['even', 'third']],
          ],
          growth: GROWTH.subquadratic,
          hint: 'Both lists are sorted, so neither has to be walked again for each document of the other.',
        },
      ]),
      isAppended: true,
    },
  ],
};
