/** Turns a parsed query into a tree of cursors. No list is read until the root is asked. */
import { listOf, type Cursor, type Postings } from '../disk/cursor.ts';
import { And, Everything, Or, without } from './boolean.ts';
import type { Query, Wildcard, Word } from './query.ts';
import type { Source } from './source.ts';
import { asOneWord } from './wildcard.ts';

/** The numbers of all the documents that match. */
export function matchesOf(query: Query, source: Source): Int32Array {
  const cursor = cursorOf(query, source);
  return cursor instanceof Or ? cursor.all() : listOf(cursor);
}

export function cursorOf(query: Query, source: Source): Cursor {
  const d = source.summary.documents;
  switch (query.kind) {
    case 'and':
      return allOf(query.parts, source);
    case 'not':
      return allOf([query], source);
    case 'or':
      return new Or(
        query.parts.map((part) => cursorOf(part, source)),
        d,
      );
    case 'maybe':
      return new Everything(d);
    case 'phrase':
      return source.phrase(query);
    default:
      return postingsOf(query, source);
  }
}

/** A wildcard is the exception: its words' lists are read at once. */
export function postingsOf(term: Word | Wildcard, source: Source): Postings {
  if (term.kind === 'word') return source.word(term.word);
  return asOneWord(source.wordsLike(term), source.summary.documents);
}

function allOf(parts: Query[], source: Source): Cursor {
  const wanted: Cursor[] = [];
  const unwanted: Cursor[] = [];
  for (const part of parts) {
    if (part.kind === 'not') unwanted.push(cursorOf(part.part, source));
    else wanted.push(cursorOf(part, source));
  }
  const candidates = wanted.length > 0 ? new And(wanted) : new Everything(source.summary.documents);
  return unwanted.length > 0 ? without(candidates, unwanted) : candidates;
}
