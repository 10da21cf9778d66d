/** What a word did to a structure, read off the counts before and after it. */
import type { Statistics } from '../../../../shared/statistics.ts';
import { counted } from '../../../../shared/terminal/text.ts';
import type { Box } from './picture.ts';

export interface Event {
  kind: 'start' | 'new' | 'repeat' | 'collision' | 'doubling';
  text: string;
}

export function eventOf(
  word: string | undefined,
  before: Statistics | undefined,
  now: Statistics | undefined,
  item?: Box,
): Event {
  if (word === undefined) return { kind: 'start', text: 'Nothing yet. Press Step or Play.' };
  const say = (kind: Event['kind'], text: string): Event => ({ kind, text: `“${word}” ${text}.` });
  if (before === undefined || now === undefined) return say('new', 'is added');
  if (now.uniqueWords === undefined) return say('new', 'goes to the tail, new or not');
  if (now.uniqueWords === before.uniqueWords) {
    const isNewDocument = now.postings !== before.postings;
    return say('repeat', `is known, and ${isNewDocument ? 'gets one more document' : again(item)}`);
  }
  if (now.nodes !== undefined)
    return say('new', `is new, and needs ${counted(now.nodes - (before.nodes ?? 0), 'new node')}`);
  if (now.buckets === undefined)
    return say(
      'new',
      `is new, which took ${counted(before.uniqueWords ?? 0, 'comparison')} to find out`,
    );
  if (now.buckets !== before.buckets) {
    const growth = now.buckets === 2 * (before.buckets ?? 0) ? 'doubles' : 'grows';
    return say('doubling', `fills the table, which ${growth} to ${now.buckets} buckets`);
  }
  if (now.collisions !== before.collisions)
    return say('collision', 'is new, and collides: its bucket is in use');
  return say('new', 'is new, and has a bucket to itself');
}

/** What a word's second time in a document does. */
function again(item?: Box): string {
  const { positions, count } = item?.postings.at(-1) ?? {};
  if (positions) return 'gets one more position';
  return count ? `its count rises to ${count.text}` : 'so is this document';
}
