import { detach } from '../../../shared/words.ts';

/**
 * The libraries' tokenizer: the unicode rule less its case folding, which is also how Lucene and
 * FTS5 are set up. `wordsOf` takes about twice as long, and that time would count against them.
 */
export function cut(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map(detach);
}
