/** A ranked query asks two things: which documents match, and which of its words give them a score. */
import { cursorOf, postingsOf } from '../queries/evaluator.ts';
import type { Query, Wildcard, Word } from '../queries/query.ts';
import type { Source } from '../queries/source.ts';
import type { Scored } from './best.ts';
import { MaxScore } from './max-score.ts';

export function rank(query: Query, source: Source, k: number): Scored[] {
  const lengths = source.lengths();
  const words = scoringTerms(query).map((term) => postingsOf(term, source));
  const matches = isAnyOfItsTerms(query) ? undefined : cursorOf(query, source);
  return new MaxScore(words, lengths, source.summary.words / lengths.length).best(k, matches);
}

/** All that is not under a NOT, as often as it was typed. A wildcard scores as one word. */
function scoringTerms(query: Query): (Word | Wildcard)[] {
  if (query.kind === 'not') return [];
  if (query.kind === 'maybe') return scoringTerms(query.part);
  if (query.kind === 'phrase') return query.words.map((word) => ({ kind: 'word', word }));
  return 'parts' in query ? query.parts.flatMap(scoringTerms) : [query];
}

function isAnyOfItsTerms(query: Query): boolean {
  if (query.kind === 'or') return query.parts.every(isAnyOfItsTerms);
  return query.kind === 'word' || 'fragment' in query;
}
