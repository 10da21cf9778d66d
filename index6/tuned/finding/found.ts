/** What `find` answers. It is plain data, and travels as JSON unchanged. */
import type { RankedDocument } from '../../../shared/engine.ts';

/** Some text, and where the query's words stand in it. */
export interface MarkedText {
  /** Plain text, never HTML. */
  text: string;
  /** In order, and in UTF-16 units: `text.slice(from, to)` is a marked word. */
  marks: [from: number, to: number][];
}

/** A document that `find` found. */
export interface Result extends RankedDocument {
  /** A sentence or two, where the query's words stand closest. */
  excerpt: MarkedText;
  /** Its path or address, if the corpus tells. It is the corpus's own text, and is not checked. */
  source?: string;
}

/** One page of results. */
export interface Found {
  /** The best first. */
  results: Result[];
  /** How many documents match, on all pages. */
  total: number;
  /** The query with its likely slips corrected. */
  suggestion?: string;
  /** Whether the query found nothing, so that the results are the suggestion's. */
  isCorrected: boolean;
}

/** A whole document, with a query's words marked. */
export interface Article extends MarkedText {
  title: string;
  source?: string;
}

/** Which page of results. */
export interface Paging {
  /** How many results to give. The default is 10. */
  limit?: number;
  /** How many of the best to pass over. The default is 0. */
  offset?: number;
}
