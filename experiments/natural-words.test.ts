/** The natural word rule, from a file to an answer, in every version. */
import { describe, expect, test } from 'vitest';
import { ask } from '../shared/ask.ts';
import { buildIndex } from '../shared/build.ts';
import { corpusText, hasRealSamples, realSample, scratchFile } from '../shared/testing/files.ts';
import { createEngine, VERSION_IDS } from './versions.ts';

const CORPUS = corpusText([
  'Capital\n我住在北京市，用ＧＰＵ计算。',
  'Scattered\n北方的南京是城市。',
  'Travel\nA café in İstanbul, with my søs\u00adter.',
]);

describe.each(VERSION_IDS)('version %s', (index) => {
  test('finds words however they are spelled, and inside a sentence', async () => {
    const engine = await createEngine({ index });
    await buildIndex(engine, scratchFile(CORPUS), { words: 'natural' });
    for (const [query, titles] of Object.entries({
      京: ['Capital', 'Scattered'],
      北京: ['Capital'],
      北京市: ['Capital'],
      gpu计算: ['Capital'],
      京北: [],
      'Cafe istanbul soster': ['Travel'],
    })) {
      const documents = index === '1' ? undefined : titles;
      expect(ask(engine, query, 'natural')).toEqual({ query, found: titles.length > 0, documents });
    }
  });
});

test.skipIf(!hasRealSamples)('real Chinese articles are found by a word inside them', async () => {
  const engine = await createEngine({ index: 'packed' });
  await buildIndex(engine, realSample('wikipedia/extractor-chinese.txt'), { words: 'natural' });
  const count = (query) => ask(engine, query, 'natural').documents.length;
  expect([count('北京'), count('富士電視台')]).toEqual([16, 2]);
});
