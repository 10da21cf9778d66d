/** Lesson 4's small cases, from the real hash function. */
import type { Row } from '../../../experiments/harness/experiment.ts';
import { hashFor, javaHashCode } from '../../../index4/hash.ts';

/** The hash of a word, one character at a time. */
export function javaSteps(word: string): Row[] {
  return Array.from(word, (character, i) => {
    const before = javaHashCode(word.slice(0, i));
    const code = word.charCodeAt(i);
    return {
      Character: character,
      'Its code': code,
      'h before': before,
      '31·h + code': 31 * before + code,
      'h after': javaHashCode(word.slice(0, i + 1)),
    };
  });
}

/** Where some words are in the first table, and in the second. */
export function javaBuckets(...words: string[]): Row[] {
  return words.map((word) => ({
    Word: word,
    Hash: javaHashCode(word),
    'Bucket, m = 128': hashFor(128)(word),
    'Bucket, m = 256': hashFor(256)(word),
  }));
}
