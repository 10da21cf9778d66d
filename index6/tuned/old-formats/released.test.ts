import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCorpus } from '../../../shared/corpus/reader.ts';
import { statistics } from '../../../shared/statistics.ts';
import { SAMPLE } from '../../../shared/system/paths.ts';
import { corpusText, scratchFile } from '../../../shared/testing/files.ts';
import { wordsOf } from '../../../shared/words.ts';
import { QueryIndex } from '../engine.ts';

/** They give a file several blocks and pages. */
const NUMBERED = Array.from({ length: 800 }, (_, id) => `t${id}\nw${id % 700} all of x${id % 3}`);

// Each file stands for the indexes that users have, so none is ever to be built again.
test.each(['version-2/version-2.wsi', 'version-3.wsi'])('%s opens, whole', async (name) => {
  const index = await QueryIndex.load(join(import.meta.dirname, name));
  const fresh = await QueryIndex.build([SAMPLE, scratchFile(corpusText(NUMBERED))], { seed: 2 });
  expect([index.rule, index.summary]).toEqual(['thesis', fresh.summary]);
  expect(statistics(index.source.view())).toEqual(statistics(fresh.source.view()));
  expect(await index.query('"all of x1" w69*')).toEqual(await fresh.query('x1 w69*'));
  for await (const { title, bytes } of readCorpus(SAMPLE)) {
    const found = await index.query(`"${`${bytes}`.split('"')[0]}"`);
    expect(found.map((document) => document.title)).toContain(title);
    const words = wordsOf(`${bytes}`).filter((word) => /^\w+$/.test(word));
    expect(await index.rank(words.join(' '))).toEqual(await fresh.rank(words.join(' ')));
  }
});

test('version-3.wsi has its text, and finds what a fresh index finds', async () => {
  const index = await QueryIndex.load(join(import.meta.dirname, 'version-3.wsi'));
  const corpus = [SAMPLE, scratchFile(corpusText(NUMBERED))];
  const fresh = await QueryIndex.build(corpus, { keepText: true, words: 'thesis' });
  for (const query of ['hash tabel', 't799', '"all of x1" w69'])
    expect(await index.find(query)).toEqual(await fresh.find(query));
});
