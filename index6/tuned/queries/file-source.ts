/** The index on disk, as a source of cursors. */
import type { Summary } from '../../../shared/build.ts';
import type { Document } from '../../../shared/engine.ts';
import type { Structure } from '../../../shared/structure.ts';
import type { WordRule } from '../../../shared/words.ts';
import { ListCursor, type Cursor, type Postings } from '../disk/cursor.ts';
import type { IndexFile } from '../disk/index-file.ts';
import { spelled } from '../disk/spelled.ts';
import { tableView } from '../disk/table-view.ts';
import { phraseCursor } from './phrase.ts';
import type { Phrase, Wildcard } from './query.ts';
import type { Source } from './source.ts';
import { Signatures } from './substring.ts';
import { fits } from './wildcard.ts';

const NOTHING = new ListCursor(new Int32Array(0));

export class FileSource implements Source {
  readonly rule: WordRule;
  readonly summary: Summary;
  private signatures?: Signatures;

  constructor(private readonly file: IndexFile) {
    this.rule = file.footer.rule;
    this.summary = file.footer.summary;
  }

  word(word: string): Postings {
    return this.file.find(word) ?? NOTHING;
  }

  *wordsLike({ kind, fragment: text }: Wildcard): Generator<Postings> {
    const { file } = this;
    const fragment = spelled(text);
    if (kind === 'prefix') {
      // In a sorted dictionary, the words with one prefix stand together.
      const dictionary = file.dictionary();
      const { entry } = dictionary;
      for (
        let more = dictionary.seek(fragment);
        more && fits(entry, kind, fragment);
        more = dictionary.next()
      )
        yield file.cursorAt(entry);
    } else {
      this.signatures ??= new Signatures(file.dictionary());
      for (const entry of this.signatures.find(fragment, (word) => fits(word, kind, fragment)))
        yield file.cursorAt(entry);
    }
  }

  phrase({ words }: Phrase): Cursor {
    const cursors = words.map((word) => this.file.find(word));
    if (!cursors.every((cursor) => cursor !== undefined)) return NOTHING;
    return phraseCursor(cursors, this.lengths());
  }

  lengths(): Int32Array {
    return this.file.lengths();
  }

  documents(ids: Int32Array): Document[] {
    return this.file.titles.documents(ids);
  }

  view(): Structure {
    this.file.pages.verify();
    return tableView(this.file);
  }

  async save(path: string): Promise<void> {
    const { copyTo } = await import('../disk/save.ts');
    await copyTo(path, this.file);
  }
}
