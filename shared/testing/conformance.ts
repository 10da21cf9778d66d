/** The one suite that every version must pass. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ask } from '../ask.ts';
import { buildIndex } from '../build.ts';
import { CASES } from './cases.ts';
import { ABSENT_WORD, expectedAnswer, filled, modelOf, type Corpus } from './model.ts';
import { readCorpus } from '../corpus/reader.ts';
import type { Engine } from '../engine.ts';
import { SAMPLE } from '../system/paths.ts';
import { statistics } from '../statistics.ts';
import { wordsOf } from '../words.ts';
import { corpusText, hasRealFiles, hasSmallestFile, realFile, scratchFile } from './files.ts';

const word = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', 'n', 'c', '0', '\0'), minLength: 1, maxLength: 10 }),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }),
);
const corpora = fc.array(
  fc.record({
    title: fc.constantFrom('A', 'B', 'é'),
    words: fc.array(word, { maxLength: 40, size: 'max' }),
  }),
  { maxLength: 25, size: 'max' },
);

async function wordsInFile(path: string) {
  const corpus: Corpus = [];
  for await (const { title, bytes } of readCorpus(path))
    corpus.push({ title, words: wordsOf(`${bytes}`) });
  return corpus;
}

export function conformance(create: () => Engine, { listsDocuments = true } = {}) {
  const answer = (query: string, documents: string[]) => ({
    query,
    found: documents.length > 0,
    ...(listsDocuments && { documents }),
  });

  function expectModelAnswers(engine: Engine, corpus: Corpus, others: string[] = []) {
    const model = modelOf(corpus);
    const queries = [...model.keys(), ...others, ABSENT_WORD, '', 'constructor'];
    expect(queries.map((query) => [query, engine.search(query)])).toEqual(
      queries.map((query) => [query, expectedAnswer(model.get(query), listsDocuments)]),
    );
  }

  describe('conformance', () => {
    test.each(Object.entries(CASES))('%s', (_, corpus) => {
      expectModelAnswers(filled(create(), corpus), corpus);
    });

    test('agrees with a Map on random corpora, also when it grows after a search', () => {
      const property = fc.property(corpora, corpora, fc.array(word), (first, more, others) => {
        const engine = filled(create(), first);
        expectModelAnswers(engine, first, others);
        expectModelAnswers(filled(engine, more), [...first, ...more], others);
      });
      fc.assert(property, { seed: 2018, numRuns: 25 });
    });

    test('finds every word of the sample, and not the nonsense word (§2.3.4)', async () => {
      const engine = create();
      await buildIndex(engine, SAMPLE);
      expectModelAnswers(engine, await wordsInFile(SAMPLE));
    });

    test('finds title words but not the marker, and all the words of a query together', async () => {
      const engine = create();
      const text = corpusText([
        'Ice Age.\nThe U.S. coast',
        'Twin.\nred',
        'Twin.\nblue',
        'Twin.\nred blue',
      ]);
      await buildIndex(engine, scratchFile(text));
      expect(ask(engine, 'AGE')).toEqual(answer('AGE', ['Ice Age']));
      expect(ask(engine, 'U.S.')).toEqual(answer('U.S.', ['Ice Age']));
      expect(ask(engine, 'red blue')).toEqual(answer('red blue', ['Twin']));
      for (const absent of ['---END.OF.DOCUMENT---', '.', 'red green']) {
        expect(ask(engine, absent)).toEqual(answer(absent, []));
      }
    });

    test('lists 300,000 documents', () => {
      const engine = create();
      const titles = Array.from({ length: 300_000 }, (_, i) => `T${i}`);
      for (const title of titles) engine.add(title, ['the']);
      expect(JSON.stringify(ask(engine, 'the')) === JSON.stringify(answer('the', titles))).toBe(
        true,
      );
    });
  });

  describe.skipIf(!hasRealFiles)('the real files (set WIKISEARCH_CORPUS_DIR)', () => {
    test.skipIf(!hasSmallestFile)('finds every word of the smallest file (§2.3.4)', async () => {
      const engine = create();
      expect(await buildIndex(engine, realFile('100KB'))).toMatchObject({
        documents: 4,
        words: 13_876,
      });
      expectModelAnswers(engine, await wordsInFile(realFile('100KB')));
    });

    // The right values come from an independent indexer.
    test('gives the counts and answers of file 1', async () => {
      const engine = create();
      expect(await buildIndex(engine, realFile())).toMatchObject({
        documents: 126,
        words: 329_161,
      });
      const { kind } = engine.view();
      if (kind !== 'every word') {
        expect(statistics(engine.view())).toMatchObject({
          uniqueWords: 37_170,
          postings: 113_241,
          ...('buckets' in statistics(engine.view()) && { buckets: 65_536 }),
        });
      }
      for (const [query, titles] of Object.entries({
        Anarchism: ['Anarchism', 'Ayn Rand'],
        einstein: ['Ambiguity', 'Arthur Schopenhauer', 'Android', 'Albert Einstein'],
        NÚRIA: ['Actrius'],
        catalan: ['Anarchism', 'Andorra', 'Arabic language'],
        constructor: [],
      })) {
        expect(ask(engine, query)).toEqual(answer(query, titles as string[]));
      }
      const counts = ['the', 'and', 'U.S.'].map((query) => ask(engine, query).documents?.length);
      if (listsDocuments) expect(counts).toEqual([124, 123, 31]);
    });
  });
}
