/** Real text, put to an engine as `compare` puts it. What is wrong there must not pass here. */
import { Buffer } from 'node:buffer';
import type { Engine } from '../../../../shared/engine.ts';
import { whileTimeLasts, withoutLastLetter } from '../../../../shared/learner/answers.ts';
import { viewOf } from '../../../../shared/learner/view.ts';
import { statistics } from '../../../../shared/statistics.ts';
import { modelOf, type Corpus } from '../../../../shared/testing/model.ts';
import { wrongAnswer, type ListsDocuments } from './answers.ts';
import type { Asking, Check, Mismatch } from './contract.ts';
import { unlessEqual } from './mismatch.ts';

export interface Texts {
  sample: Corpus;
  book: Corpus;
}

/** Index 3 needs seconds for the book. Being slower still is no failure: it then gets less of it. */
const MILLISECONDS = { adding: 12_000, asking: 1200 };

export function theSample({ sample }: Texts, lists: ListsDocuments, needs: Check[]): Check {
  return {
    name: 'the sample',
    needs,
    corpora: [sample],
    mismatch: (create, corpus, asking) => wrongOn(corpus, create(), lists(create), asking),
  };
}

export function theBook({ book }: Texts, lists: ListsDocuments, needs: Check[]): Check {
  return {
    name: 'the book',
    needs,
    seconds: 20,
    mismatch: (create, _, asking) => wrongOn(book, create(), lists(create), asking),
  };
}

function wrongOn(
  text: Corpus,
  engine: Engine,
  lists: boolean,
  asking: Asking,
): Mismatch | undefined {
  const corpus: Corpus = [];
  const until = performance.now() + MILLISECONDS.adding;
  for (const { title, words } of text) {
    // The thesis's rule takes one stop off each word, and so gives back just these words.
    if (engine.addText) engine.addText(title, Buffer.from(`${words.join('. ')}.`), 'thesis');
    else engine.add(title, words.values());
    corpus.push({ title, words });
    if (performance.now() > until) break;
  }
  const model = modelOf(corpus);
  const words = [...model.keys()].flatMap((word) => [word, withoutLastLetter(word)]);
  const queries = whileTimeLasts(words, MILLISECONDS.asking);
  const wrong = wrongAnswer(engine, model, queries, lists, asking);
  if (wrong) return wrong;

  asking({ question: 'the counts of view()' });
  const right = { uniqueWords: model.size, postings: [...model.values()].flat().length };
  const view = viewOf(engine);
  const { uniqueWords = right.uniqueWords, postings = right.postings } = view
    ? statistics(view)
    : {};
  const hint =
    'The answers are right, but view() shows something else. Only Index 1 to 6 need one.';
  return unlessEqual('the counts of view()', right, { uniqueWords, postings }, hint);
}
