import { expect, onTestFinished, test } from 'vitest';
import { differentWords } from '../../../shared/testing/cases.ts';
import { filled, modelOf } from '../../../shared/testing/model.ts';
import { statistics } from '../../../shared/statistics.ts';
import { conformance } from '../../../shared/testing/conformance.ts';
import { PackedIndex } from './engine.ts';
import { CAPACITY } from './growth.ts';
import { imageOf, partsFrom } from '../old-formats/version-1/image.ts';

conformance(() => new PackedIndex());

test('doubles when the load reaches its limit, and keeps the chains short', () => {
  const engine = new PackedIndex({ maxLoad: 0.5, seed: 1 });
  engine.add('A', differentWords(5000));
  const { uniqueWords, buckets, longestChain } = statistics(engine.view());
  expect([uniqueWords, buckets]).toEqual([5000, 16_384]);
  expect(longestChain).toBeLessThan(8);
});

test('a text with no ASCII space in it can fill many batches', () => {
  const words = differentWords(10_000).map((word) => `é${word}`);
  const engine = new PackedIndex();
  expect(engine.addText('A', Buffer.from(words.join('\u3000')), 'thesis')).toBe(words.length);
  expect(words.filter((word) => engine.search(word).length !== 1)).toEqual([]);
});

test('an answer is neither shared with the caller nor left stale', () => {
  const engine = filled(new PackedIndex(), Array(40).fill({ title: 'A', words: ['ice'] }));
  engine.search('ice').pop();
  engine.search('ice').pop();
  expect(engine.search('ice')).toHaveLength(40);
  engine.add('B', ['ice']);
  expect(engine.search('ice')).toHaveLength(41);
});

test('an index that is made from its image answers the same, and can go on growing', () => {
  const corpus = ['A', 'Ö', 'C'].map((title, i) => ({
    title,
    words: [...differentWords(40_000 * (i + 1)), 'x'.repeat(300), `characterisation${i}`],
  }));
  const engine = new PackedIndex();
  engine.parts = partsFrom(
    structuredClone(imageOf(filled(new PackedIndex(), corpus.slice(0, 2)).parts)),
    1,
  );
  filled(engine, corpus.slice(2));
  const wrong = [...modelOf(corpus)].filter(
    ([word, documents]) => JSON.stringify(engine.search(word)) !== JSON.stringify(documents),
  );
  expect(wrong).toEqual([]);
});

test.each(Object.keys(CAPACITY))('refuses more %s than it can hold', (what) => {
  const limit = CAPACITY[what];
  onTestFinished(() => void (CAPACITY[what] = limit));
  CAPACITY[what] = 10;
  const corpus = differentWords(20).map((word) => ({ title: word, words: [`unabridged${word}`] }));
  expect(() => filled(new PackedIndex(), corpus)).toThrow(`at most 10 ${what}`);
});
