/** The line of the text that is being read. */
import type { Corpus } from '../../../../shared/testing/model.ts';
import { div, span } from './element.ts';

const MOST_WORDS = 30;

/** The line is laid out from its newest word backwards, so old words drop out of sight whole. */
export function drawReading(corpus: Corpus): HTMLElement[] {
  const document = corpus.at(-1);
  if (document === undefined) return [span('source', 'No word has been read yet.')];
  const words = document.words.slice(-MOST_WORDS).map((word, i, { length }) => {
    const drawn = span(i === length - 1 ? 'newest' : '', word);
    drawn.style.order = String(length - i);
    return drawn;
  });
  return [
    span('source', `Document ${corpus.length - 1}, “${document.title}”:`),
    div('words', ...words),
  ];
}
