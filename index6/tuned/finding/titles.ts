/** Whole titles: the ones that a query names, and the ones that some letters begin. */
import type { Document } from '../../../shared/engine.ts';
import type { WordRule } from '../../../shared/words.ts';
import { END, listOf } from '../disk/cursor.ts';
import type { IndexFile, Kept } from '../disk/index-file.ts';
import { spelled } from '../disk/spelled.ts';
import { titleKey } from '../disk/title-words.ts';
import { Best } from '../ranking/best.ts';

/** One letter begins a great many titles, and a completion must keep up with the typing. */
const MOST_COMPLETIONS_TRIED = 20_000;

/** How closely a query names a title. Only `SAME_WORDS` overlooks marks, as in "C" and "C++". */
export const [SAME_WORDS, SAME_BUT_FOR_CASE, SAME] = [1, 2, 3];

export interface Named {
  id: number;
  closeness: number;
}

export class Titles {
  private readonly rule: WordRule;

  constructor(
    private readonly file: IndexFile,
    private readonly kept: Kept,
  ) {
    this.rule = file.footer.rule;
  }

  /** The documents whose title has just the words of the query, in corpus order. */
  namedBy(query: string): Named[] {
    const cursor = this.kept.titleWords.find(titleKey(query, this.rule));
    const typed = tidy(query);
    if (cursor === undefined || typed === '') return [];
    return Array.from(listOf(cursor), (id) => {
      const title = tidy(this.file.titles.at(id));
      if (title === typed) return { id, closeness: SAME };
      const isSame = title.toLowerCase() === typed.toLowerCase();
      return { id, closeness: isSame ? SAME_BUT_FOR_CASE : SAME_WORDS };
    });
  }

  /** A title that is complete already comes first. Then the longest articles, as the best known. */
  startingWith(letters: string, k: number): Document[] {
    if (letters.trim() === '') return [];
    const { titleWords } = this.kept;
    const start = spelled(titleKey(letters, this.rule) + (/\s$/.test(letters) ? ' ' : ''));
    const [best, lengths] = [new Best(k), this.file.words.lengths()];
    let tried = 0;
    for (const entry of titleWords.startingWith(start)) {
      if (++tried > MOST_COMPLETIONS_TRIED) break;
      const id = titleWords.cursorAt(entry).seek(0);
      best.offer(id, entry.length === start.length ? END : lengths[id]);
    }
    return best.list().map(({ id }) => ({ id, title: this.file.titles.at(id) }));
  }
}

function tidy(text: string): string {
  return text.normalize('NFC').trim().replace(/\s+/g, ' ');
}
