/** Skip pointers. The lists must stay those of the step `gaps`. */
import { callText, perform, type Call } from '../../../../../shared/learner/steps.ts';
import { grouped } from '../../../../../shared/terminal/text.ts';
import { filled, modelOf } from '../../../../../shared/testing/model.ts';
import { workOf } from '../../work/built-ins.ts';
import type { Check, StepChecks } from '../contract.ts';
import { ofAllRarities, twoLongLists, WITH_A_RARE_WORD } from '../corpora.ts';
import { costOf, GROWTH } from '../growth.ts';
import { firstOf, unlessAtMost } from '../mismatch.ts';
import { WORK } from '../runs/play.ts';
import { BOOLEAN } from './boolean.ts';
import { GAPS } from './gaps.ts';

const ALL = BOOLEAN.methods.filter(({ name }) => name === 'all');

const LONG = 64_000;

/** To follow the pointers one by one is linear too, so here it is the share that counts, and not the growth. */
const skipping: Check = {
  name: 'cost of skipping',
  kind: 'cost',
  seconds: 20,
  mismatch(create, _, asking) {
    const corpus = ofAllRarities(LONG);
    const [engine, lists] = [filled(create(), corpus), modelOf(corpus)];
    return firstOf(WITH_A_RARE_WORD, (words) => {
      const call: Call = ['all', words];
      asking({ question: callText(call) });
      const postings = words.reduce((sum, word) => sum + (lists.get(word)?.length ?? 0), 0);
      return unlessAtMost(
        `the work of ${callText(call)}, whose lists have ${grouped(postings)} postings`,
        Math.round(postings * 0.7),
        workOf(WORK.large, () => perform(engine, call)),
        'An AND starts from its shortest list, and skips in the others without decoding or copying them.',
      );
    });
  },
};

const goingOn = costOf('cost of many skips', [
  {
    counts: 'documents',
    sizes: [2000, 64_000],
    corpus: twoLongLists,
    calls: () => [['all', ['even', 'third']]],
    growth: GROWTH.linear,
    hint: 'The targets only rise, so no list and no row of pointers has to be walked from its front again.',
  },
]);

export const SKIPS: StepChecks = {
  methods: [...ALL, ...GAPS.methods],
  checks: [skipping, goingOn, ...GAPS.checks],
};
