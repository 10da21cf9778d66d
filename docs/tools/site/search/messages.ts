/** What the page and its worker agree on. */
import type { Found, Paging } from '../../../../index6/tuned/finding/found.ts';

/** It stands at the site's root. */
export const INDEX_FILE = 'sections.wsi';

/** With no paging, it asks for the titles that begin with the query. */
export interface Question {
  /** The whole address of the index. */
  index: string;
  query: string;
  paging?: Paging;
}

/** It comes back by the port that came with the question. */
export type Answer = { value: Found | string[] } | { problem: string };
