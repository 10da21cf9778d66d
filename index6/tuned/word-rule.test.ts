/** The library takes no word rule that it does not know. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { ask, buildIndex, SAMPLE, wordsOf } from '../../shared/index.ts';
import { scratchFolder } from '../../shared/testing/files.ts';
import { TRAILER_BYTES } from './disk/file/format.ts';
import { QueryIndex } from './engine.ts';
import { PackedIndex } from './packed/engine.ts';

test.each(
  Object.entries({
    wordsOf: (words) => wordsOf('ice', words),
    ask: (words) => ask({ search: () => [], searchText: () => [] }, 'ice', words),
    buildIndex: (words) => buildIndex({ addText: () => 0 }, SAMPLE, { words }),
    addText: (words) => new PackedIndex().addText('Ice', Buffer.from(''), words),
    searchText: (words) => new PackedIndex().searchText('ice', words),
    'QueryIndex.build': (words) => QueryIndex.build(SAMPLE, { words }),
  }),
)('%s refuses an unknown word rule', async (_, use) => {
  await expect(async () => use('Natural')).rejects.toThrow(/unicode or natural, not Natural$/);
});

test('an index that was saved under an unknown name answers by the rule that built it', async () => {
  const path = join(scratchFolder(), 'old.wsi');
  await (await QueryIndex.build(SAMPLE, { words: 'unicode' })).save(path);
  const bytes = readFileSync(path);
  bytes.write('Natural', bytes.lastIndexOf('unicode'));
  const trailer = bytes.length - TRAILER_BYTES;
  bytes.writeUInt32LE(crc32(bytes.subarray(bytes.readDoubleLE(trailer), trailer)), trailer + 8);
  writeFileSync(path, bytes);

  const index = await QueryIndex.load(path);
  expect([index.rule, await index.query('zipf')]).toMatchObject([
    'unicode',
    [{ title: "Zipf's law" }],
  ]);
});
