import { writeFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { mean } from 'simple-statistics';
import { QueryIndex } from '../../index6/tuned/engine.ts';
import { END_MARKER } from '../../shared/corpus/splitter.ts';
import { InputError } from '../../shared/system/errors.ts';
import { counted, grouped } from '../../shared/terminal/text.ts';
import { wordsOf } from '../../shared/words.ts';
import type { Experiment, Row } from '../harness/experiment.ts';
import { fixed } from '../harness/report/values.ts';
import { withScratchFile } from '../harness/scratch.ts';
import { documentsIn, questionsIn } from './judging/collection.ts';
import { averagePrecision, ndcgAt10 } from './judging/measures.ts';
import { DEPTH, RANKINGS } from './judging/rankings.ts';

export const relevance: Experiment = {
  name: 'relevance',
  thesis: 'beyond it',
  shows: 'How early four rankings list the documents that a collection calls relevant',
  onlyWhenNamed: true,

  async run(run) {
    const folder = run.settings.collection;
    if (folder === undefined)
      throw new InputError("relevance needs --collection DIR, a folder in BEIR's layout");
    const questions = await questionsIn(folder);
    const { index, ids } = await indexOf(folder);

    const rows = Object.entries(RANKINGS).map(([name, ranking]): Row => {
      run.report(name);
      const marks = questions.map(({ text, grades }) => {
        const ranked = ranking(index, wordsOf(text, 'unicode')).map(({ id }) => ids[id]);
        return { precision: averagePrecision(ranked, grades), gain: ndcgAt10(ranked, grades) };
      });
      return {
        Ranking: name,
        MAP: fixed(mean(marks.map(({ precision }) => precision)), 4),
        'nDCG@10': fixed(mean(marks.map(({ gain }) => gain)), 4),
      };
    });
    const size = `${counted(ids.length, 'document')} and ${counted(questions.length, 'question')}`;
    const note =
      `Means over the questions, on the first ${grouped(DEPTH)} documents of each answer; 1 is perfect. ` +
      'Title and text are one field, words follow the unicode rule, and a word that a question ' +
      'repeats counts each time. tf-idf is the count times ln(d/dₓ).';
    return {
      tables: [{ title: `${basename(resolve(folder))}: ${size}`, note, rows }],
      figures: [],
    };
  },
};

/** Document i of the index has the id `ids[i]` in the collection. */
async function indexOf(folder: string): Promise<{ index: QueryIndex; ids: string[] }> {
  const ids: string[] = [];
  async function* texts(): AsyncGenerator<string> {
    for await (const { id, text } of documentsIn(folder)) {
      ids.push(id);
      // The stop is no word, but it keeps an empty document from being dropped.
      yield `.\n${wordsOf(text, 'unicode').join(' ')}\n${END_MARKER}\n`;
    }
  }
  return withScratchFile(async (path) => {
    await writeFile(path, texts());
    return { index: await QueryIndex.build(path, { words: 'unicode', format: 'thesis' }), ids };
  });
}
