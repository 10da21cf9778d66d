/** A ranked query asks two things: which documents match, and which of its words give them a score. */
import { cursorOf, postingsOf } from '../queries/evaluator.ts';
import { isAnyOfItsTerms, scoringTerms, type Query } from '../queries/query.ts';
import type { Source } from '../queries/source.ts';
import type { Scored } from './best.ts';
import { MaxScore } from './max-score.ts';

export function rank(query: Query, source: Source, k: number): Scored[] {
  const lengths = source.lengths();
  const words = scoringTerms(query).map((term) => postingsOf(term, source));
  const maxScore = new MaxScore(words, lengths, source.summary.words / lengths.length);
  return isAnyOfItsTerms(query)
    ? maxScore.bestOfAny(k)
    : maxScore.bestOf(cursorOf(query, source), k);
}
