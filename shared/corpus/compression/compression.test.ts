import { existsSync } from 'node:fs';
import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { onPath } from '../../testing/command.ts';
import { hasRealSamples, realSample, scratchFile, scratchFolder } from '../../testing/files.ts';
import { readAll, refusalOf } from '../../testing/reading.ts';
import { wholeStreams } from './bzip2-streams.ts';
import { gunzip } from './gzip.ts';

/** One corpus in two parts, which meet in the middle of a marker. */
const PARTS = ['Ice.\nIce is frozen water.\n---END.OF.DOC', 'UMENT---\nSnow.\nSnow is ice.\n'];
const DOCUMENTS = [
  ['Ice', 'Ice. Ice is frozen water.'],
  ['Snow', 'Snow. Snow is ice.'],
];

/** What `bzip2` makes of each part, and of nothing. */
const [FIRST, SECOND, EMPTY] = [
  'QlpoOTFBWSZTWeH41V4AAAlVgAAQQAMPIashnJAgACGoAA0aGQoAMRppo0eOkcJDsL2IrTfTGZyTQMKvBrbfIkV+LuSKcKEhw/GqvA==',
  'QlpoOTFBWSZTWcMaxMwAAAhXgAAQQAMCAw4ACiGIgCAAMUNNMAA1NPUDIwhKTRDXdfMo6kQ4gSMUPi7kinChIYY1iZg=',
  'QlpoORdyRThQkAAAAAA=',
].map((text) => Buffer.from(text, 'base64'));

const zeros = (count) => Buffer.alloc(count);
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const fileOf = (...parts) => scratchFile(joined(...parts));

async function* inChunks(bytes, size) {
  for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
}

async function collected(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

describe('gzip', () => {
  const [first, second] = PARTS.map((part) => gzipSync(part));

  test.each([0, 1, 512, 2 ** 20 - first.length, 2 ** 21])(
    'reads on after %i zeros',
    async (count) => {
      const path = fileOf(first, zeros(count), second, zeros(count));
      expect((await readAll(path)).documents).toEqual(DOCUMENTS);
    },
  );

  test('a read may end anywhere', async () => {
    const bytes = joined(first, zeros(3), second, first, zeros(2));
    for (const size of [1, 2, 7, first.length, first.length + 3]) {
      const text = await collected(gunzip(inChunks(bytes, size), 'corpus'));
      expect(`${text}`).toBe(PARTS[0] + PARTS[1] + PARTS[0]);
    }
  });

  test('refuses other data after the zeros, and a cut member', async () => {
    expect(await refusalOf(fileOf(first, zeros(9), 'more text'))).toMatch(
      /damaged gzip file: incorrect header.* after 39 bytes of text/,
    );
    expect(await refusalOf(fileOf(first, zeros(9), second.subarray(0, -3)))).toMatch(/cut off/);
  });

  test.each([
    ['its encoding', '\xff'],
    ['being binary', '\0'],
    ['its format', '!'],
  ])('damage is not blamed on %s, even in a folder', async (_, byte) => {
    const text = `{"text": "ice"}\n`.repeat(2 ** 17);
    const bytes = gzipSync(text, { level: 0 }); // so that the text stands in it as it is
    bytes.write(byte, bytes.indexOf('\n{') + 1, 'latin1');
    expect(await refusalOf(scratchFolder({ a: 'snow', b: bytes }))).toMatch(/b is a damaged gzip/);
  });

  test('a cut far into a file is placed by the last document', async () => {
    const text = `Ice.\n${'ice '.repeat(2 ** 19)}\n---END.OF.DOCUMENT---\n`;
    expect(await refusalOf(fileOf(gzipSync(text), second.subarray(0, 12)))).toMatch(
      /cut off; .*, past the document "Ice"$/,
    );
  });
});

describe.for(['lbzip2', 'bzip2', 'the library'])('bzip2 by %s', (way) => {
  const program = onPath(way);
  let folder;

  // The only program on the path is a script that leaves a trace, and then runs the real one.
  beforeEach(async ({ skip }) => {
    skip(way !== 'the library' && !program, `${way} is not installed`);
    const script = `#!/bin/sh\n: > "$0.ran"\nexec "${program}" "$@"\n`;
    folder = scratchFolder(program ? { [way]: script } : {});
    if (program) await chmod(join(folder, way), 0o755);
    vi.stubEnv('PATH', folder);
  });
  afterEach(() => vi.unstubAllEnvs());

  test('reads every stream', async () => {
    expect((await readAll(fileOf(EMPTY, FIRST, EMPTY, SECOND))).documents).toEqual(DOCUMENTS);
    expect(existsSync(join(folder, `${way}.ran`))).toBe(way !== 'the library');
  });

  test('is not led astray by flags in the environment', async () => {
    vi.stubEnv('BZIP2', '--no-such-flag');
    expect((await readAll(fileOf(FIRST, SECOND))).documents).toEqual(DOCUMENTS);
  });

  const altered = Buffer.from(SECOND).fill(0x55, 30, 34);
  test.each([
    ['a cut in a block', [FIRST, SECOND.subarray(0, 30)], /cut off/],
    ['a cut in the checksum', [FIRST, SECOND.subarray(0, -1)], /cut off/],
    ['a cut stream before a whole one', [FIRST.subarray(0, 40), SECOND], /cut off at byte 40,/],
    ['zeros between streams', [FIRST, zeros(5), SECOND], /stray data/],
    ['text after the end', [FIRST, SECOND, 'Hail.'], /stray data/],
    ['altered bytes', [FIRST, altered], /corrupt/],
  ])('refuses %s', async (_, parts, cause) => {
    const message = await refusalOf(fileOf(...parts));
    expect(message).toMatch(/damaged bzip2 file: .* after \d+ bytes of text/);
    expect(message).toMatch(cause);
  });

  test.skipIf(!hasRealSamples)('reads a real dump in six streams, and one in UTF-16', async () => {
    const greek = await readAll(realSample('wikipedia/greek-multistream.xml.bz2'));
    expect([greek.titles.length, greek.titles[0]]).toEqual([16, 'Ζηλανδία (επαρχία)']);
    const bulgarian = await readAll(realSample('wikipedia/bulgarian-utf16.xml.bz2'));
    expect(bulgarian.titles).toEqual(['Григориански календар']);
  });
});

test.skipIf(process.platform === 'win32')("a program's own failure is no damage", async () => {
  const folder = scratchFolder({ bzip2: '#!/bin/sh\necho "bzip2: no memory" >&2\nexit 1\n' });
  await chmod(join(folder, 'bzip2'), 0o755);
  vi.stubEnv('PATH', folder);
  const message = await refusalOf(fileOf(FIRST)).finally(() => vi.unstubAllEnvs());
  expect(message).toMatch(/^cannot unpack .*corpus.txt: bzip2: no memory$/);
});

test('the seams of bzip2 streams are checked wherever a read ends', async () => {
  const [whole, padded] = [joined(FIRST, SECOND), joined(FIRST, zeros(1), SECOND)];
  for (let size = 1; size < whole.length; size++) {
    expect(await collected(wholeStreams(inChunks(whole, size)))).toEqual(whole);
    await expect(collected(wholeStreams(inChunks(padded, size)))).rejects.toThrow(
      `at byte ${FIRST.length + 1},`,
    );
  }
});

const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['xz', latin1('\xfd7zXZ\0\0\x04'), /is an xz file.*xz -dc FILE \|/],
  ['zstd', latin1('(\xb5/\xfd\x04X'), /is a zstd file.*zstd -dc FILE \|/],
  ['zip', latin1('PK\x03\x04\x14\0'), /is a zip archive.*unzip/],
  ['7z', latin1("7z\xbc\xaf'\x1c\0\x04"), /is a 7z archive.*7z x/],
  ['a gzipped tar', gzipSync(joined('a.txt', zeros(252), 'ustar\0')), /is a tar archive.*tar -xf/],
  ['a saved index', latin1('\x89WSI\r\n\x1a\n\x02\0'), /is a saved index.*--load/],
  ['PDF', latin1('%PDF-1.4\n1 0 obj'), /is a PDF file.*pdftotext/],
])('names %s, and a way to its text', async (_, content, advice) => {
  expect(await refusalOf(scratchFile(content))).toMatch(advice);
});

test.each(['BZh9 is a header', 'PAR1 is a gene', 'PK is a key'])('"%s" is text', async (text) => {
  expect((await readAll(scratchFile(text))).titles).toEqual([text]);
});
