import { cpSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { addDocuments } from '../../../../shared/build.ts';
import { readCorpus } from '../../../../shared/corpus/reader.ts';
import { SAMPLE } from '../../../../shared/system/paths.ts';
import { corpusText, scratchFile, scratchFolder } from '../../../../shared/testing/files.ts';
import { wordsOf } from '../../../../shared/words.ts';
import { PackedIndex } from '../../packed/engine.ts';
import { QueryIndex } from '../../engine.ts';
import { Survey } from './survey.ts';
import { writeIndex } from './write.ts';

const TEXT = corpusText(['Ice.\ncold hard water', 'Núria.\nhard cold', 'Snow.\nCold, hard.']);
const titles = async (index, query) => (await index.query(query)).map(({ title }) => title);

/** What `build` did when version 1 was its format. */
async function build(corpus, path, options) {
  const [engine, survey] = [new PackedIndex(), new Survey(corpus, options)];
  const summary = await addDocuments(engine, survey.documents(), options);
  const rule = options.words ?? 'thesis';
  await writeIndex(path, { engine, rule, summary, places: survey.places() });
}

async function saved(
  files: Record<string, string | Uint8Array> = { text: TEXT },
  name = 'text',
  options = {},
) {
  const folder = scratchFolder(files);
  const [corpus, path] = [join(folder, name), join(folder, 'index.wsi')];
  await build(corpus, path, options);
  return { folder, corpus, path };
}

test('the version 1 file opens, whole', async () => {
  const index = await QueryIndex.load(join(import.meta.dirname, 'version-1.wsi'));
  const fresh = await QueryIndex.build(SAMPLE);
  expect([index.rule, index.summary]).toEqual(['thesis', fresh.summary]);
  for await (const { bytes } of readCorpus(SAMPLE)) {
    for (const word of wordsOf(`${bytes}`).filter((word) => !word.includes('"')))
      expect(await index.query(`"${word}"`)).toEqual(await fresh.query(`"${word}"`));
  }
  for (const query of ['coll*', '*ing', '*ash*', 'NOT "hash table" OR (list NOT "linked list")'])
    expect(await index.query(query)).toEqual(await fresh.query(query));
  expect(await titles(index, '"mersenne prime" AND *ulus')).toEqual(['Mersenne prime']);
});

test('a word of more than 256 bytes, and the word rule, survive saving', async () => {
  const long = 'ø'.repeat(300);
  const index = await QueryIndex.load(
    (await saved({ text: `Long.\n(${long})` }, 'text', { words: 'unicode' })).path,
  );
  expect(await titles(index, `[${long}]`)).toEqual(['Long']);
});

test('every altered byte and every cut is noticed', async () => {
  const { path } = await saved();
  const bytes = readFileSync(path);
  const expectRefusal = (content, cause) => {
    writeFileSync(path, content);
    return expect(QueryIndex.load(path)).rejects.toThrow(cause);
  };
  for (let at = 16; at < bytes.length; at += 29) {
    await expectRefusal(Uint8Array.from(bytes).with(at, bytes[at] ^ 1), /is damaged/);
    await expectRefusal(bytes.subarray(0, at), /is cut short/);
  }
  await expectRefusal(Buffer.concat([bytes, bytes]), /goes on past its end/);
  await expectRefusal(Uint8Array.from(bytes).with(8, 9), /newer format \(version 9/);
  await expectRefusal(TEXT, /not a saved index/);
  await expectRefusal('', /is empty/);
});

test('it is saved again as it was, but not over its corpus, and it cannot rank', async () => {
  const { corpus, path } = await saved();
  const index = await QueryIndex.load(path);
  await index.save(`${path}.copy`);
  expect(readFileSync(`${path}.copy`)).toEqual(readFileSync(path));
  await expect(index.save(corpus)).rejects.toThrow(/it is the corpus/);
  await expect(index.rank('cold')).rejects.toThrow(/version 1.*build it again/);
});

describe('a phrase', () => {
  test.each([
    ['gzipped', { text: gzipSync(TEXT) }, {}],
    ['in UTF-16', { text: Buffer.from(`\ufeff${TEXT}`, 'utf16le') }, {}],
    ['in windows-1252', { text: Buffer.from(TEXT, 'latin1') }, { encoding: 'windows-1252' }],
    [
      'a folder',
      {
        'text/Ice': 'cold hard',
        'text/J': corpusText([' ']),
        'text/K': TEXT.slice(TEXT.indexOf('Núria')),
      },
      {},
    ],
  ])('is found in a corpus that is %s', async (_, files, options) => {
    const index = await QueryIndex.load((await saved(files, 'text', options)).path);
    expect(await titles(index, '"cold hard"')).toEqual(['Ice', 'Snow']);
  });

  test.each([
    ['JSON Lines', '{"title": "Ice", "text": "cold hard water"}\n{"title": "Snow", "text": "x"}\n'],
    [
      'WikiExtractor',
      '<doc id="1" title="Ice">\ncold hard\n</doc>\n<doc id="2" title="Snow">\n</doc>',
    ],
    [
      'MediaWiki',
      '<mediawiki>\n<page><title>Ice</title><text>{{cold hard}}</text></page></mediawiki>',
    ],
  ])('is found in %s, which version 1 took for one document', async (_, text) => {
    const { corpus, path } = await saved({ text }, 'text', { words: 'unicode' });
    utimesSync(corpus, 1, 1); // so that all of it is read again
    const index = await QueryIndex.load(path);
    expect((await index.query('"cold hard" title')).map(({ id }) => id)).toEqual([0]);
  });

  test('says that the corpus has moved, and takes its new place', async () => {
    const { corpus, path } = await saved();
    rmSync(corpus);
    const index = await QueryIndex.load(path);
    await expect(index.query('"cold hard"')).rejects.toThrow(/no longer there.*--corpus/);
    expect(await titles(index, 'col* NOT water')).toEqual(['Núria', 'Snow']);
    const pointed = await QueryIndex.load(path, { corpus: scratchFile(gzipSync(TEXT)) });
    expect(await titles(pointed, '"cold hard"')).toEqual(['Ice', 'Snow']);
  });

  test('finds a corpus that moved together with its index', async () => {
    const { folder } = await saved();
    const elsewhere = join(scratchFolder(), 'moved');
    renameSync(folder, elsewhere);
    expect(
      await titles(await QueryIndex.load(join(elsewhere, 'index.wsi')), '"hard cold"'),
    ).toEqual(['Núria']);
  });

  test.each([
    ['in a document that it does not need', TEXT.replace('Núria', 'Nòria')],
    ['by growing', `${TEXT}More.`],
    ['by shrinking', TEXT.slice(0, TEXT.indexOf('Núria'))],
  ])('says that the corpus has changed %s', async (_, text) => {
    const { corpus, path } = await saved();
    writeFileSync(corpus, text);
    utimesSync(corpus, 1, 1);
    await expect((await QueryIndex.load(path)).query('"hard water"')).rejects.toThrow(
      /has changed/,
    );
  });

  test('notices a change that kept the size and the date', async () => {
    const corpus = scratchFile(TEXT);
    utimesSync(corpus, 1, 1);
    await build(corpus, `${corpus}.wsi`, {});
    const index = await QueryIndex.load(`${corpus}.wsi`);
    cpSync(scratchFile(TEXT.replace('cold hard', 'hard cold')), corpus);
    utimesSync(corpus, 1, 1);
    await expect(index.query('"cold hard"')).rejects.toThrow(/has changed/);
  });
});
