/** Builds an engine of ours beside the learner's, to know the right answers on any corpus. */
import { addDocuments, type BuildOptions, type Summary } from '../build.ts';
import type { RawDocument } from '../corpus/splitter.ts';
import type { Document, Engine } from '../engine.ts';
import { statistics, type Statistics } from '../statistics.ts';
import { grouped } from '../terminal/text.ts';
import { Fault, type Supervised } from './supervise.ts';

export type Reference = Required<Engine<Document[]>>;

/** Reads the documents once, as they may come from a pipe. The time leaves out the reference's. */
export async function buildBeside(
  engine: Supervised,
  reference: Reference,
  documents: AsyncIterable<RawDocument>,
  options: BuildOptions,
): Promise<{ summary: Summary; milliseconds: number }> {
  let started = performance.now();
  async function* seenByReference(): AsyncGenerator<RawDocument> {
    for await (const document of documents) {
      const paused = performance.now();
      reference.addText(document.title, document.bytes, options.words ?? 'thesis');
      started += performance.now() - paused;
      yield document;
    }
  }
  const summary = await addDocuments(engine, seenByReference(), options);
  return { summary, milliseconds: performance.now() - started };
}

/** The counts of the engine's view, if it has one. Those that the corpus decides must be right. */
export function checkedStatistics(
  engine: Supervised,
  reference: Reference,
): Statistics | undefined {
  const [theirs, ours] = [engine.statistics(), statistics(reference.view())];
  for (const [key, noun] of [
    ['uniqueWords', 'unique words'],
    ['postings', 'postings'],
  ] as const) {
    const [shown, right = 0] = [theirs?.[key], ours[key]];
    if (shown === undefined || shown === right) continue;
    const counts = `${grouped(shown)} ${noun}, where the corpus has ${grouped(right)}`;
    throw new Fault('wrong view', `has a view() with ${counts}`);
  }
  return theirs;
}
