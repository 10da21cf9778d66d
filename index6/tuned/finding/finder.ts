/** A search for people: any query will do, and titles, other forms of a word and slips all count. */
import type { Document } from '../../../shared/engine.ts';
import { InputError } from '../../../shared/system/errors.ts';
import { wordsOf, type WordRule } from '../../../shared/words.ts';
import { ListCursor, listOf } from '../disk/cursor.ts';
import type { IndexFile, Kept } from '../disk/index-file.ts';
import type { Scored } from '../ranking/best.ts';
import { MaxScore } from '../ranking/max-score.ts';
import { excerptOf, marksOf, type Stretch } from './excerpt.ts';
import type { Article, Found, MarkedText, Paging } from './found.ts';
import { Marker } from './hits.ts';
import { languageNamed, languageOfCorpus, type Language } from './languages.ts';
import { distinct, Plan } from './plan.ts';
import { clausesOf } from './reading.ts';
import { stretchesOf } from './stretches.ts';
import { suggestionFor } from './suggestion.ts';
import { Tallies } from './tallies.ts';
import { SAME_WORDS, Titles, type Named } from './titles.ts';

const MOST_WORDS = 1000;

/** The ideas that ranking gains here. An experiment leaves some out, to see what each is worth. */
export interface Ideas {
  language: Language;
  /** How many times a word in the title counts. */
  titleCount: number;
  putsNamedFirst: boolean;
}

export class Finder {
  private readonly kept: Kept;
  private readonly rule: WordRule;
  private readonly titles: Titles;

  /** With no language named, it is the corpus's own, or else English. */
  static async open(file: IndexFile, name?: string): Promise<Finder> {
    const language = await (name === undefined
      ? languageOfCorpus(file.footer.language)
      : languageNamed(name));
    return new Finder(file, { language, titleCount: 3, putsNamedFirst: true });
  }

  constructor(
    private readonly file: IndexFile,
    readonly ideas: Ideas,
  ) {
    if (file.kept === undefined) throw lacksText('the index');
    this.kept = file.kept;
    this.rule = file.footer.rule;
    this.titles = new Titles(file, file.kept);
  }

  find(query: string, { limit = 10, offset = 0 }: Paging = {}): Found {
    for (const [name, value] of Object.entries({ limit, offset }))
      if (!(value >= 0)) throw new RangeError(`${name} must be at least 0, not ${value}`);
    const [from, to] = [Math.floor(offset), Math.floor(offset) + Math.floor(limit)];
    const found = this.page(query, from, to);
    const suggestion = this.suggest(query);
    if (suggestion === undefined) return { ...found, isCorrected: false };
    const instead = found.total === 0 ? this.page(suggestion, from, to) : found;
    return { ...instead, suggestion, isCorrected: instead.total > found.total };
  }

  /** The best k with their excerpts, from number `from` on. */
  page(query: string, from: number, k: number): Pick<Found, 'results' | 'total'> {
    const plan = this.planOf(query);
    const { best, total } = this.rank(query, k, plan);
    const marker = this.markerOf(plan);
    const results = best.slice(from).map(({ id, score }) => {
      const about = this.about(id);
      return { id, ...about, score, excerpt: this.excerptOf(id, about.title, marker) };
    });
    return { results, total };
  }

  /** A title that the query names gets so much more than any score that it comes first. */
  rank(query: string, k: number, plan = this.planOf(query)): { best: Scored[]; total: number } {
    const { file } = this;
    const lengths = file.words.lengths();
    const scoring = (): MaxScore =>
      new MaxScore(plan.terms(), lengths, file.footer.summary.words / lengths.length);
    const ceiling = plan.wanted.reduce((sum, sought) => sum + plan.weightOf(sought), 1);

    const named = this.namedBy(query, plan);
    const first = scoring()
      .bestOf(new ListCursor(Int32Array.from(named, ({ id }) => id)), named.length)
      .sort((a, b) => a.id - b.id)
      .map(({ id, score }, i) => ({ id, score: score + named[i].closeness * ceiling }))
      .sort((a, b) => b.score - a.score);
    const others =
      k <= first.length
        ? []
        : plan.isLoose
          ? scoring().bestOfAny(k)
          : scoring().bestOf(plan.matches(), k);
    const best = [...first, ...others.filter((other) => first.every(({ id }) => id !== other.id))];

    const matches = listOf(plan.matches());
    const cursor = new ListCursor(matches);
    const total = matches.length + named.filter(({ id }) => cursor.seek(id) !== id).length;
    return { best: best.slice(0, k), total };
  }

  /** A title is spelt right, however rare its words are. */
  suggest(query: string): string | undefined {
    if (this.titles.namedBy(query).length > 0) return undefined;
    return suggestionFor(query, clausesOf(query), this.file.words, this.rule, this.ideas.language);
  }

  /** At most k titles that begin with these letters. */
  complete(letters: string, k: number): Document[] {
    return this.titles.startingWith(letters, k);
  }

  /** Of a huge document it gives the first stretch, and "…". */
  article(id: number, query: string): Article | undefined {
    if (!Number.isInteger(id) || id < 0 || id >= this.file.words.d) return undefined;
    const about = this.about(id);
    const [{ text, isLast }] = stretchesOf(this.kept.texts, id, about.title);
    const marks = marksOf(this.markerOf(this.planOf(query)).hitsIn(text));
    return { ...about, text: isLast ? text : `${text} …`, marks };
  }

  private planOf(query: string): Plan {
    const { file, rule } = this;
    if (wordsOf(query, rule).length > MOST_WORDS)
      throw new InputError('the query is too large: it has more than 1,000 words');
    const { language, titleCount } = this.ideas;
    // The text has the title once already.
    const fields = [file.words, ...new Array(titleCount - 1).fill(this.kept.titleWords)];
    return new Plan(clausesOf(query), new Tallies(fields, language), rule, language, file.words.d);
  }

  /** `mercury -planet` has the words of "Mercury (planet)", and does not name it. */
  private namedBy(query: string, plan: Plan): Named[] {
    if (!this.ideas.putsNamedFirst) return [];
    return this.titles
      .namedBy(query)
      .filter(({ closeness }) => closeness > SAME_WORDS || !plan.hasBans);
  }

  private markerOf(plan: Plan): Marker {
    const wanted = distinct(plan.wanted).map((sought) => ({
      spellings: sought.spellings,
      weight: plan.weightOf(sought),
    }));
    return new Marker(wanted, this.rule);
  }

  /** From the first stretch that has a hit. */
  private excerptOf(id: number, title: string, marker: Marker): MarkedText {
    let first: Stretch | undefined;
    for (const stretch of stretchesOf(this.kept.texts, id, title)) {
      const hits = marker.hitsIn(stretch.text);
      if (hits.length > 0) return excerptOf(stretch, hits);
      first ??= stretch;
    }
    return excerptOf(first as Stretch, []);
  }

  private about(id: number): { title: string; source?: string } {
    const [title, source] = [this.file.titles.at(id), this.kept.sources.at(id)];
    return source === '' ? { title } : { title, source };
  }
}

export function lacksText(name: string): InputError {
  return new InputError(
    `${name} does not have the text; build it again with "wikisearch build --keep-text"`,
  );
}
