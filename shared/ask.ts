/** Puts a user's query to an engine. */
import type { Answer, Document, Engine } from './engine.ts';
import { checkRule, wordsOf, type WordRule } from './words.ts';

/** The answer to a query. */
export interface Reply {
  /** The query, as it was typed. */
  query: string;
  /** Whether anything matched. */
  found: boolean;
  /** The titles that matched, in corpus order. Index 1 cannot tell. */
  documents?: string[];
  /** How many matched, when a limit may have cut the list. */
  total?: number;
  /** The score of each title, when the documents are ranked: they then come best first. */
  scores?: number[];
}

/**
 * Cuts the query by the rule that cut the text, and finds the documents that hold all its words.
 * Index 1 says only whether each of them occurs somewhere. No engine knows where in a document a
 * word stands, so under the natural rule 北京市 finds every document with both 北京 and 京市.
 */
export function ask(
  engine: Pick<Engine, 'search' | 'searchText'>,
  query: string,
  rule: WordRule = 'thesis',
): Reply {
  checkRule(rule);
  const documents = engine.searchText?.(query, rule);
  if (documents !== undefined) return replyWith(query, documents);

  const words = wordsOf(query, rule);
  // No text has the empty word, so it stands in for a query with no words at all.
  const answers: Answer[] = (words.length > 0 ? words : ['']).map((word) => engine.search(word));
  if (!answers.every((answer) => Array.isArray(answer))) {
    return { query, found: answers.every(Boolean) };
  }
  return replyWith(query, answers.reduce(inBoth));
}

function replyWith(query: string, documents: Document[]): Reply {
  return { query, found: documents.length > 0, documents: documents.map(({ title }) => title) };
}

function inBoth(some: Document[], others: Document[]): Document[] {
  const ids = new Set(others.map(({ id }) => id));
  return some.filter(({ id }) => ids.has(id));
}
