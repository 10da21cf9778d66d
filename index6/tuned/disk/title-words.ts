/** What the field of titles holds: the words of each title, and the whole title as one more. */
import { wordsOf, type WordRule } from '../../../shared/words.ts';

/** A text with no line break is all title. */
const MOST_CHARACTERS = 300;

export function titleWords(title: string, rule: WordRule): string[] {
  return [...wordsOf(title.slice(0, MOST_CHARACTERS), rule), titleKey(title, rule)];
}

/** No word starts with a space, so the keys stand apart in the dictionary. A title like "?!" has no words. */
export function titleKey(title: string, rule: WordRule): string {
  const start = title.slice(0, MOST_CHARACTERS);
  return ` ${wordsOf(start, rule).join(' ') || start.trim()}`;
}
