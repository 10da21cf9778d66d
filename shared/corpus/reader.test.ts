import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { InputError } from '../system/errors.ts';
import { wikisearch } from '../testing/command.ts';
import { corpusText, scratchFile, scratchFolder } from '../testing/files.ts';
import { readAll } from '../testing/reading.ts';
import { wordsOf } from '../words.ts';
import { toUtf8 } from './encoding.ts';
import { readCorpus } from './reader.ts';
import { Splitter } from './splitter.ts';

const CLEAN = corpusText([
  'Núria Espert.\nAn actress’s life.',
  'Fox.\n🦊 ---END.OF.DOCUMENT--- runs',
]);
const EXPECTED = [
  ['Núria Espert', 'núria espert an actress’s life'],
  ['Fox', 'fox 🦊 ---end.of.document--- runs'],
];

const brief = ({ title, bytes }) => [title, wordsOf(`${bytes}`).join(' ')];
const utf16 = (text) => Buffer.from(text, 'utf16le');

async function read(path, options) {
  const documents = [];
  for await (const document of readCorpus(path, options)) documents.push(brief(document));
  return documents;
}

test.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark': `\ufeff${CLEAN}`,
    'a mark before each document': `\ufeff${CLEAN.replace('\nFox', '\n\ufeffFox')}`,
    'UTF-16LE': utf16(`\ufeff${CLEAN}`),
    'UTF-16BE': utf16(`\ufeff${CLEAN}`).swap16(),
    'UTF-16LE with no mark': utf16(CLEAN),
    'UTF-16BE with no mark': utf16(CLEAN).swap16(),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'mixed line ends': CLEAN.replace('\n', '\r').replace('\n', '\r\n'),
    'spaces around lines': ` ${CLEAN.replaceAll('\n', ' \t\n  ')}`,
    'blank lines': `\n\n${CLEAN.replaceAll('\n', '\n\n')}`,
    'no final newline': CLEAN.trimEnd(),
    'no final marker': CLEAN.slice(0, CLEAN.lastIndexOf('\n---')),
    'a doubled marker': `${CLEAN}---END.OF.DOCUMENT---\n`,
    'decomposed accents': CLEAN.normalize('NFD'),
    gzip: gzipSync(CLEAN),
    'gzipped UTF-16': gzipSync(utf16(`\ufeff${CLEAN}`)),
  }),
)('reads %s', async (_, content) => {
  expect(await read(scratchFile(content))).toEqual(EXPECTED);
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16', utf16],
])('a read may end anywhere in %s', async (_, encode) => {
  const bytes = encode(`\ufeff${'\n'.repeat(5000)}${CLEAN.replaceAll('\n', ' \r\n')}`);
  for (const size of [1, 2, 3, 7, 22]) {
    async function* chunks() {
      for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
    }
    const [splitter, documents] = [new Splitter(), []];
    for await (const chunk of toUtf8(chunks(), 'corpus')) {
      for (const document of splitter.push(chunk)) documents.push(brief(document));
    }
    expect([...documents, ...Array.from(splitter.finish(), brief)]).toEqual(EXPECTED);
  }
});

test('a folder is read by name, and a file without markers is titled by its name', async () => {
  const files = {
    'b.txt': '\ufeffOne\ntwo.',
    'a.gz': gzipSync(CLEAN),
    'c/d.txt': '',
    '.hidden': '\0',
  };
  expect(await read(scratchFolder(files))).toEqual([
    ...EXPECTED,
    ['b.txt', 'b.txt one two'],
    ['c/d.txt', 'c/d.txt'],
  ]);
});

test('a document stays valid while later ones are read', async () => {
  const texts = Array.from({ length: 50 }, (_, i) => `${i}`.repeat(30_000));
  const { documents } = await readAll(scratchFile(corpusText(texts.map((text) => `A\n${text}`))));
  expect(documents.map(([, text]) => text)).toEqual(texts.map((text) => `A ${text}`));
});

test('progress rises to the whole, over every file', async () => {
  const shares = [];
  await read(scratchFolder({ a: 'ice', b: 'hailstone' }), {
    onRead: (share) => shares.push(share),
  });
  expect(shares).toEqual([0.25, 1]);
});

test('moby-dick is the book, one document a chapter', async () => {
  const { titles, warnings } = await readAll('moby-dick');
  expect(titles).toHaveLength(138); // 135 chapters, the etymology, the extracts and the epilogue
  expect([titles[2], titles[136]]).toEqual([
    'CHAPTER 1. Loomings',
    'CHAPTER 135. The Chase.—Third Day',
  ]);
  expect(warnings).toEqual([]);
});

test('a file named moby-dick wins over the book', () => {
  const cwd = scratchFolder({ 'moby-dick': 'Mine.\nwhale' });
  const { stdout } = wikisearch(['search', '--corpus', 'moby-dick', '--json', 'whale'], { cwd });
  expect(JSON.parse(stdout).documents).toEqual(['Mine']);
});

test('windows-1252 is read when it is named', async () => {
  const path = scratchFile(Buffer.from('Caf\xe9.\nbaker\x92s \x80', 'latin1'));
  expect(await read(path, { encoding: 'windows-1252' })).toEqual([['Café', 'café baker’s €']]);
});

describe('refuses', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');

  test.each([
    ['an empty file', '', /is empty/],
    ['nothing but markers', ' \n---END.OF.DOCUMENT---\n', /is empty/],
    ['a binary file', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), /binary/],
    [
      'a legacy encoding',
      latin1('A.\r\nb\rc\ncaf\xe9 d'),
      /line 4: not valid UTF-8.*--encoding windows-1252/,
    ],
    ['a bad byte far in', latin1(`${'line\r\n'.repeat(100_000)}\xff`), /line 100001:/],
    [
      'a cut last character',
      Buffer.from('A.\né').subarray(0, -1),
      /line 2: not valid UTF-8.*cut off/,
    ],
    ['broken UTF-16', utf16('\ufeffA.\nb\n\ud800 c'), /line 3: not valid UTF-16LE/],
    ['a cut gzip file', gzipSync(CLEAN).subarray(0, 40), /damaged gzip/],
    [
      'a document over the limit',
      Buffer.alloc(2 ** 26 + 1, `${'a'.repeat(999)}\n`),
      /limit of 64 MiB/,
    ],
  ])('%s', async (_, content, cause) => {
    const error = await read(scratchFile(content)).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(cause);
  });

  test('a missing file, an empty folder and an unknown encoding', async () => {
    await expect(read(join(scratchFolder(), 'gone'))).rejects.toThrow(
      /cannot read .*gone: no such file/,
    );
    await expect(read(scratchFolder())).rejects.toThrow(/is empty/);
    await expect(read(scratchFile(CLEAN), { encoding: 'klingon' })).rejects.toThrow(
      /unknown encoding/,
    );
  });
});

test('the book is frozen, since the lessons count its words', async () => {
  const hash = createHash('sha256');
  for await (const { title, bytes } of readCorpus('moby-dick'))
    hash.update(`${title}\0`).update(bytes).update('\0');
  expect(hash.digest('hex')).toBe(
    'ee5b320d7057af0ee5d6afac156193a9ce383719698f09cd25ab176e2a0d52d3',
  );
});

test('a short document holds no large buffer, which would grow old and cost a full collection', async () => {
  const text = corpusText(Array(3000).fill(`Ice.\n${'é '.repeat(200)}`));
  const held = [];
  for await (const { bytes } of readCorpus(scratchFile(text))) held.push(bytes.buffer.byteLength);
  // The opening, by which the format is recognised, comes in one piece.
  expect(Math.max(...held.slice(1000))).toBeLessThan(2 ** 18);
});
