/** What a word did to a structure, read off the counts before and after it. */
import type { Statistics } from '../../../shared/statistics.ts';

export interface Event {
  kind: 'start' | 'new' | 'repeat' | 'collision' | 'doubling';
  text: string;
}

export function eventOf(
  word: string | undefined,
  bucket: number,
  before: Statistics | undefined,
  now: Statistics | undefined,
): Event {
  if (word === undefined) return { kind: 'start', text: 'Nothing has been added yet.' };
  const say = (kind: Event['kind'], text: string): Event => ({ kind, text: `“${word}” ${text}` });
  if (before === undefined || now === undefined) return say('new', 'is added.');
  if (now.uniqueWords === undefined)
    return say('new', 'goes to the tail, whether or not it is there already.');
  if (now.uniqueWords === before.uniqueWords) {
    return say(
      'repeat',
      now.postings === before.postings
        ? 'is known, and so is this document.'
        : 'is known, and gets one more document.',
    );
  }
  if (now.buckets === undefined)
    return say('new', `is new, which took ${before.uniqueWords} comparisons to find out.`);
  if (now.buckets !== before.buckets) {
    const growth = now.buckets === 2 * (before.buckets ?? 0) ? 'doubles' : 'grows';
    return say('doubling', `fills the table, which ${growth} to ${now.buckets} buckets.`);
  }
  if (now.collisions !== before.collisions)
    return say('collision', `is new, and collides in bucket ${bucket}.`);
  return say('new', `is new, and has bucket ${bucket} to itself.`);
}
