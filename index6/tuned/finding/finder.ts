/** A search for people: any query will do, and titles, other forms of a word and slips all count. */
import type { Document } from '../../../shared/engine.ts';
import type { IndexFile } from '../disk/index-file.ts';
import { excerptOf, marksOf } from './excerpt.ts';
import { withText, type FileWithText } from './file-with-text.ts';
import type { Article, Found, MarkedText, Paging } from './found.ts';
import { Marker } from './hits.ts';
import { languageNamed, languageOfCorpus, type Language } from './languages.ts';
import { distinct, type Plan } from './plan.ts';
import { Ranker, TITLE_IDEAS } from './ranker.ts';
import { stretchesOf, type Stretch } from './stretches.ts';
import { suggestionFor } from './suggestion.ts';
import { completionsOf, namedBy } from './titles.ts';

export class Finder {
  readonly ranker: Ranker;

  /** With no language named, it is the corpus's own, or else English. */
  static async open(file: IndexFile, name?: string): Promise<Finder> {
    const language =
      name === undefined ? languageOfCorpus(file.footer.language) : languageNamed(name);
    return new Finder(withText(file), await language);
  }

  private constructor(
    readonly file: FileWithText,
    readonly language: Language,
  ) {
    this.ranker = new Ranker(file, { language, ...TITLE_IDEAS });
  }

  find(query: string, { limit = 10, offset = 0 }: Paging = {}): Found {
    for (const [name, value] of Object.entries({ limit, offset }))
      if (!(value >= 0)) throw new RangeError(`${name} must be at least 0, not ${value}`);
    const [from, to] = [Math.floor(offset), Math.floor(offset) + Math.floor(limit)];
    const found = this.page(query, from, to);
    const suggestion = this.suggest(query);
    if (suggestion === undefined) return { ...found, isCorrected: false };
    const shown = found.total === 0 ? this.page(suggestion, from, to) : found;
    return { ...shown, suggestion, isCorrected: shown.total > found.total };
  }

  /** The results from one place in the ranking up to another, with their excerpts. */
  page(query: string, from: number, to: number): Pick<Found, 'results' | 'total'> {
    const plan = this.ranker.planOf(query);
    const { best, total } = this.ranker.rank(query, to, plan);
    const marker = this.markerOf(plan);
    const results = best.slice(from).map(({ id, score }) => {
      const about = this.about(id);
      return { id, ...about, score, excerpt: this.excerptOf(id, about.title, marker) };
    });
    return { results, total };
  }

  /** A title is spelt right, however rare its words are. */
  suggest(query: string): string | undefined {
    const { file, language } = this;
    if (namedBy(query, file).length > 0) return undefined;
    return suggestionFor(query, file.words, file.footer.rule, language);
  }

  /** At most k titles that begin with these letters. */
  complete(letters: string, k: number): Document[] {
    return completionsOf(letters, k, this.file);
  }

  /** Of a huge document it gives the first stretch, and "…". */
  article(id: number, query: string): Article | undefined {
    if (!Number.isInteger(id) || id < 0 || id >= this.file.words.d) return undefined;
    const about = this.about(id);
    const [{ text, isLast }] = stretchesOf(this.file.kept.texts, id, about.title);
    const marks = marksOf(this.markerOf(this.ranker.planOf(query)).hitsIn(text));
    return { ...about, text: isLast ? text : `${text} …`, marks };
  }

  private markerOf(plan: Plan): Marker {
    const wanted = distinct(plan.wanted).map((sought) => ({
      spellings: sought.spellings,
      weight: plan.weightOf(sought),
    }));
    return new Marker(wanted, this.file.footer.rule);
  }

  /** From the first stretch that has a hit. */
  private excerptOf(id: number, title: string, marker: Marker): MarkedText {
    let first: Stretch | undefined;
    for (const stretch of stretchesOf(this.file.kept.texts, id, title)) {
      const hits = marker.hitsIn(stretch.text);
      if (hits.length > 0) return excerptOf(stretch, hits);
      first ??= stretch;
    }
    return excerptOf(first as Stretch, []);
  }

  private about(id: number): { title: string; source?: string } {
    const [title, source] = [this.file.titles.at(id), this.file.kept.sources.at(id)];
    return source === '' ? { title } : { title, source };
  }
}
