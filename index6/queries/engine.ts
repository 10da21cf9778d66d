/**
 * Chapter 8's further searches on the packed engine, and an index that is built once.
 *
 * ```ts
 * import { QueryIndex } from 'wikisearch/index6/queries';
 *
 * await (await QueryIndex.build('wiki.txt')).save('wiki.wsi');
 * const index = await QueryIndex.load('wiki.wsi');
 * console.log(await index.query('"albert einstein" AND NOT astro*'));
 * ```
 *
 * @module wikisearch/index6/queries
 */
import { addDocuments, type BuildOptions, type Summary } from '../../shared/build.ts';
import type { ReadOptions } from '../../shared/corpus/reader.ts';
import { Survey } from './version-1/survey.ts';
import { Texts } from './version-1/texts.ts';
import type { Document } from '../../shared/engine.ts';
import type { TableOptions } from '../../shared/table-options.ts';
import type { WordRule } from '../../shared/words.ts';
import { PackedIndex } from '../packed/engine.ts';
import { Evaluator } from './evaluator.ts';
import type { List } from './lists.ts';
import { parse } from './parser.ts';
import { withPhrase } from './version-1/phrase.ts';
import { phrasesIn, type Query } from './query.ts';
import { readIndex } from './version-1/read.ts';
import { writeIndex } from './version-1/write.ts';

/** Where a saved index finds its text, if that has moved. Only phrases need it. */
export interface LoadOptions extends ReadOptions {
  /** The corpus's new place. */
  corpus?: string;
}

/** A finished index of one corpus, which answers Boolean, wildcard and phrase queries. */
export class QueryIndex {
  private readonly evaluator: Evaluator;

  private constructor(
    /** @internal */
    readonly engine: PackedIndex,
    /** The word rule that cut the corpus, and that cuts the queries. */
    readonly rule: WordRule,
    /** The size of the corpus. */
    readonly summary: Summary,
    private readonly texts: Texts,
  ) {
    this.evaluator = new Evaluator(engine);
  }

  /** Indexes a corpus. */
  static async build(
    corpus: string,
    options: BuildOptions & TableOptions = {},
  ): Promise<QueryIndex> {
    const engine = new PackedIndex(options);
    const survey = new Survey(corpus, options);
    const summary = await addDocuments(engine, survey.documents(), options);
    return new QueryIndex(engine, options.words ?? 'thesis', summary, new Texts(survey.places()));
  }

  /** Opens a saved index. A cut, altered, foreign or newer file throws an `InputError`. */
  static async load(path: string, options: LoadOptions = {}): Promise<QueryIndex> {
    const { engine, rule, summary, places } = await readIndex(path);
    return new QueryIndex(engine, rule, summary, new Texts(places, options));
  }

  /** Writes the index to a file. Whatever happens meanwhile, an older file there stays whole. */
  save(path: string): Promise<void> {
    const { engine, rule, summary, texts } = this;
    return writeIndex(path, { engine, rule, summary, places: texts.places });
  }

  /**
   * The documents that match, in corpus order. It throws an `InputError` if the query is
   * malformed, or if it has a phrase and the corpus has moved or changed.
   */
  async query(text: string): Promise<Document[]> {
    return this.fromIndex(text) ?? this.fromText(parse(text, this.rule) as Query);
  }

  /**
   * The answer to a query with no phrase, which needs no file and so no waiting.
   * @internal
   */
  fromIndex(text: string): Document[] | undefined {
    const query = parse(text, this.rule);
    if (query === undefined) return [];
    if (phrasesIn(query).length > 0) return undefined;
    return this.engine.parts.titles.documents(this.evaluator.match(query).all());
  }

  private async fromText(query: Query): Promise<Document[]> {
    // Reading is slow, so we spare the documents that the rest of an AND rules out.
    const conditions =
      query.kind === 'and' ? query.parts.filter((part) => phrasesIn(part).length === 0) : [];
    const phrases = phrasesIn(query);
    const verified: List[] = [];
    for (const phrase of phrases) {
      const candidates = this.evaluator
        .match({ kind: 'and', parts: [phrase, ...conditions] })
        .all();
      verified.push(await withPhrase(phrase.words, candidates, this.texts, this.rule));
    }
    const match = this.evaluator.match(query, (phrase) => verified[phrases.indexOf(phrase)]);
    return this.engine.parts.titles.documents(match.all());
  }
}
