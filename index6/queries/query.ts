/** A parsed query. Its words have been through the word rule. */

export type Query =
  | { kind: 'word'; word: string }
  | Wildcard
  | Phrase
  | { kind: 'and' | 'or'; parts: Query[] }
  | { kind: 'not'; part: Query };

export interface Wildcard {
  kind: 'prefix' | 'suffix' | 'substring';
  fragment: string;
}

export interface Phrase {
  kind: 'phrase';
  words: string[];
}

/** Joins parts with AND or OR. Mere punctuation has no words, is `undefined`, and drops out. */
export function joined(kind: 'and' | 'or', parts: (Query | undefined)[]): Query | undefined {
  const present = parts.filter((part) => part !== undefined);
  return present.length > 1 ? { kind, parts: present } : present[0];
}

export function phrasesIn(query: Query): Phrase[] {
  if (query.kind === 'phrase') return [query];
  if (query.kind === 'not') return phrasesIn(query.part);
  return 'parts' in query ? query.parts.flatMap(phrasesIn) : [];
}
