/**
 * Builds an index in two rounds: chunks → sorted segments → one file. This thread reads the corpus
 * and writes the file, and the crew does all between. Memory follows the budget, not the corpus.
 */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Summary } from '../../../../shared/build.ts';
import type { CorpusPath } from '../../../../shared/corpus/reader.ts';
import { SAMPLE } from '../../../../shared/system/paths.ts';
import { randomSource } from '../../../../shared/random.ts';
import { maxLoadOf } from '../../../../shared/table-options.ts';
import { checkRule } from '../../../../shared/words.ts';
import { Writer } from '../coding/writer.ts';
import type { Sections } from '../file/format.ts';
import { PageWriter } from '../file/page-writer.ts';
import { append, sizeOf, type Store } from '../file/store.ts';
import { chunksOf, type Chunk } from './chunks.ts';
import { Crew } from './crew.ts';
import { Documents } from './documents.ts';
import type { IndexJob } from './index-chunk.ts';
import type { MergeJob } from './merge.ts';
import { rangesOf } from './ranges.ts';
import { Scratch } from './scratch.ts';
import type { WrittenSegment } from './segment-writer.ts';
import { budgetOf, type Budget, type IndexOptions } from './settings.ts';

/** About this much of a build's time goes to the first round. */
const FIRST_ROUND = 0.85;

/** Writes the index of a corpus to an empty store. Segments go in `scratchFolder` meanwhile. */
export async function buildInto(
  out: Store,
  scratchFolder: string,
  corpus: CorpusPath,
  options: IndexOptions,
): Promise<Summary> {
  checkRule(options.words ?? 'thesis');
  const budget = budgetOf(options);
  const table = { maxLoad: maxLoadOf(options), seed: options.seed ?? randomSource()() };
  const chunks = chunksOf(corpus, options, budget);
  const first: Chunk = (await chunks.next()).value;

  // A corpus that fits in one chunk is not worth a thread or a scratch file.
  const crew = new Crew(first.isLast ? 1 : budget.threads);
  const scratch = new Scratch(first.isLast ? undefined : scratchFolder);
  try {
    const build = new Build(crew, scratch, budget, options);
    await build.writeSegments(first, chunks);
    const file = new PageWriter(out);
    const sections = await build.mergeInto(file);
    const { rule, summary } = build;
    file.finish({ rule, summary, table, corpus: filesOfUser(corpus), sections });
    return summary;
  } finally {
    await chunks.return(undefined);
    await crew.dismiss();
    scratch.releaseAll();
  }
}

/** A pipe, the book and the sample are no files of the user's. */
function filesOfUser(corpus: CorpusPath): string[] {
  const paths = [corpus].flat().map((path) => resolve(path));
  return paths.filter((path) => path !== SAMPLE && existsSync(path));
}

class Build {
  readonly rule;
  readonly summary: Summary = { documents: 0, words: 0, joinedWords: false };
  private readonly documents: Documents;
  private readonly segments: WrittenSegment[] = [];

  constructor(
    private readonly crew: Crew,
    private readonly scratch: Scratch,
    private readonly budget: Budget,
    private readonly options: IndexOptions,
  ) {
    this.rule = options.words ?? 'thesis';
    this.documents = new Documents(scratch);
  }

  async writeSegments(first: Chunk, others: AsyncIterable<Chunk>): Promise<void> {
    const { summary, options } = this;
    for await (const indexed of this.crew.run('indexChunk', this.indexJobs(first, others))) {
      for (const segment of indexed.segments) this.segments.push(segment);
      this.documents.addLengths(indexed.lengths);
      summary.joinedWords ||= indexed.joinedWords;
      for (const length of indexed.lengths) {
        summary.documents++;
        summary.words += length;
        options.onProgress?.(summary);
      }
      if (indexed.share !== undefined) options.onShare?.(FIRST_ROUND * indexed.share);
    }
  }

  /** The lists go straight into the file. The dictionary comes after them, and so has to wait. */
  async mergeInto(file: PageWriter): Promise<Sections> {
    const { crew, scratch, documents } = this;
    const lengths = documents.sharedLengths();
    const ranges = rangesOf(this.segments, this.budget.threads);
    const mostBytes = this.budget.segmentBytes;
    function* jobs(): Generator<MergeJob> {
      for (const range of ranges) yield { range, lengths, mostBytes, store: scratch.newStore() };
    }

    const [from, entries, marks] = [file.address, scratch.newStore(), new Writer()];
    let done = 0;
    for await (const merged of crew.run('mergeRange', jobs())) {
      const [entriesBefore, lists] = [sizeOf(entries), file.copy(merged.store)];
      scratch.release(merged.store);
      append(entries, merged.entries);
      for (const { entry, list } of merged.marks) {
        marks.wide(entriesBefore + entry);
        marks.wide(lists.from + list);
      }
      this.options.onShare?.(FIRST_ROUND + ((1 - FIRST_ROUND) * ++done) / ranges.length);
    }
    return {
      lists: { from, to: file.address },
      entries: file.copy(entries),
      marks: file.write(marks.written()),
      titles: file.copy(documents.titles),
      titleEnds: file.copy(documents.titleEnds),
      lengths: file.write(new Uint8Array(lengths.buffer)),
    };
  }

  /** Jobs take turns with a few stores. By the time that one comes round again, it is free. */
  private async *indexJobs(first: Chunk, others: AsyncIterable<Chunk>): AsyncGenerator<IndexJob> {
    const stores: Store[] = [];
    let turn = 0;
    const jobOf = (chunk: Chunk): IndexJob => {
      this.documents.addTitles(chunk.titles);
      const store = (stores[turn++ % this.crew.width] ??= this.scratch.newStore());
      return { chunk, rule: this.rule, mostBytes: this.budget.segmentBytes, store };
    };
    yield jobOf(first);
    for await (const chunk of others) yield jobOf(chunk);
  }
}
