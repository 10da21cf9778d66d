import { spawnSync } from 'node:child_process';
import { chmodSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../system/paths.ts';
import { jsonLines, wikisearch } from '../testing/command.ts';
import { scratchFile, scratchFolder } from '../testing/files.ts';
import { readAll, refusalOf } from '../testing/reading.ts';
import { refuseToWriteOver } from './overlap.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const PNG = latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR');

test.each([undefined, 'windows-1252', 'utf-16le'])(
  'what is no text is skipped, in one line, with the encoding %s',
  async (encoding) => {
    const folder = scratchFolder({
      'a.txt': 'ice',
      'noise.bin': latin1('\x01\0\x02\0\x03\xd8\x04\x9c'),
      'paper.pdf': '%PDF-1.4\n1 0 obj',
      'photo.png': PNG,
      'z.txt': 'snow',
    });
    const { titles, warnings } = await readAll(folder, { encoding });
    expect(titles).toEqual(['a.txt', 'z.txt']);
    expect(warnings).toEqual([
      expect.stringMatching(/^skipped 3 files: .*noise.bin.*paper.pdf \(a PDF file\).*photo.png/),
    ]);
  },
);

test.each([undefined, 'windows-1252'])(
  'so is noise with no zero byte, with %s',
  async (encoding) => {
    const folder = scratchFolder({ 'a.txt': 'ice', 'key.bin': latin1('\x9c\x02k\xd8\x11') });
    expect((await readAll(folder, { encoding })).titles).toEqual(['a.txt']);
  },
);

test('of many skipped files a few are named, and with no others the folder is refused', async () => {
  const photos = Object.fromEntries(Array.from({ length: 11 }, (_, i) => [`${i}.png`, PNG]));
  expect(await refusalOf(scratchFolder(photos))).toMatch(
    /holds no documents; skipped 11 files: .* and 3 more$/,
  );
});

test('text that is damaged or in need of an encoding is not skipped', async () => {
  const cut = gzipSync('snow').subarray(0, -2);
  expect(await refusalOf(scratchFolder({ a: 'ice', b: cut }))).toMatch(/b is a damaged gzip/);
  expect(await refusalOf(scratchFolder({ a: 'ice', b: latin1('caf\xe9 au lait') }))).toMatch(
    /b, line 1: not valid UTF-8; name the file's encoding/,
  );
});

test.skipIf(!process.getuid?.())('what we may not read is skipped', async () => {
  const folder = scratchFolder({ 'a.txt': 'ice', 'locked.txt': 'snow', 'vault/b.txt': 'hail' });
  for (const name of ['locked.txt', 'vault']) chmodSync(join(folder, name), 0);
  const { titles, warnings } = await readAll(folder);
  chmodSync(join(folder, 'vault'), 0o700);
  expect(titles).toEqual(['a.txt']);
  expect(warnings[0]).toMatch(/vault \(permission denied\).*locked.txt \(permission denied\)/);
});

test.skipIf(process.platform === 'win32')('with no file handle left, nothing is skipped', () => {
  const script = `
    import { openSync } from 'node:fs';
    import { readCorpus } from 'wikisearch/shared';
    const documents = readCorpus(${JSON.stringify(scratchFolder({ a: 'ice', b: 'snow' }))});
    await documents.next();
    try { for (;;) openSync('package.json'); } catch {}
    await documents.next().catch(({ message }) => console.log(message));`;
  const node = [process.execPath, '--input-type=module', '-e', script];
  const { stdout } = spawnSync('sh', ['-c', 'ulimit -n 256; exec "$@"', 'sh', ...node], {
    cwd: ROOT,
  });
  expect(`${stdout}`).toMatch(/^cannot read .*b: too many open files/);
});

describe.skipIf(process.platform === 'win32')('links', () => {
  function notesWith(links) {
    const home = scratchFolder({
      'notes/sub/a.txt': 'ice',
      'other/b.txt': 'snow',
      'c.txt': 'hail',
    });
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(home, name));
    return join(home, 'notes');
  }

  test('are followed, and no folder is read twice', async () => {
    const notes = notesWith({
      'notes/alias': 'sub',
      'notes/far': '../other',
      'notes/file': '../c.txt',
      'notes/sub/up': '..',
      'other/back': '../notes',
    });
    const titles = ['far/b.txt', 'file', 'sub/a.txt'];
    expect(await readAll(notes)).toMatchObject({ titles, warnings: [] });
  });

  test('that lead nowhere, or to a parent, are skipped', async () => {
    const notes = notesWith({ 'notes/gone': 'nothing', 'notes/me': 'me', 'notes/up': '..' });
    const { titles, warnings } = await readAll(notes);
    expect(titles).toEqual(['sub/a.txt']);
    expect(warnings[0]).toMatch(/3 files: .*gone \(no such file.*me \(too many.*up \(a link to a/);
  });

  test('make their targets a part of the corpus, which is not written over', async () => {
    const notes = notesWith({ 'notes/far': '../other', 'notes/file': '../c.txt', in: 'notes/sub' });
    const write = (out) => refuseToWriteOver(notes, join(notes, '..', out));
    await expect(write('c.txt')).rejects.toThrow(/it is the corpus/);
    await expect(write('other/new.wsi')).rejects.toThrow(/inside the corpus/);
    await expect(write('in/new.wsi')).rejects.toThrow(/inside the corpus/);
    await expect(write('new.wsi')).resolves.toBeUndefined();
  });
});

test.runIf(process.platform === 'linux')('a name need not be UTF-8', async () => {
  const folder = scratchFolder();
  writeFileSync(Buffer.concat([Buffer.from(folder), latin1('/caf\xe9\x92s.txt')]), 'tea');
  expect((await readAll(folder)).documents).toEqual([['café’s.txt', 'café’s.txt tea']]);
  expect((await readAll(folder, { encoding: 'windows-1251' })).titles).toEqual(['cafй’s.txt']);
});

test('among several files, the encoding is for those that need it', async () => {
  const encoding = 'windows-1252';
  const late = latin1(`${' '.repeat(2 ** 20)}caf\xe9`);
  const folder = scratchFolder({ a: 'café', b: latin1('caf\xe9'), c: gzipSync(late) });
  const { documents } = await readAll(folder, { encoding });
  expect(documents.map(([, text]) => text)).toEqual(['a café', 'b café', 'c café']);
  const [a, b] = [join(folder, 'a'), join(folder, 'b')];
  expect((await readAll([a, b], { encoding })).titles).toEqual(['café', 'café']);
  expect((await readAll(a, { encoding })).titles).toEqual(['cafÃ©']); // alone, it is as we are told
});

test.each([
  ['utf-16le', Buffer.from('Лёд и снег', 'utf16le'), 'Лёд и снег'],
  ['iso-2022-jp', '\x1b$BI9\x1b(B', '氷'],
])('%s is needed even where its bytes pass for UTF-8', async (encoding, content, text) => {
  const { documents } = await readAll(scratchFolder({ a: 'café', b: content }), { encoding });
  expect(documents.map(([, text]) => text)).toEqual(['a café', `b ${text}`]);
});

test('each of several paths must be there and hold something', async () => {
  const [ice, empty] = [scratchFile('Ice'), scratchFile('', 'empty.txt')];
  expect(await refusalOf([ice, `${ice}.gone`])).toMatch(/cannot read .*gone: no such file/);
  expect(await refusalOf([empty, ice])).toMatch(/empty.txt is empty/);
  expect(await refusalOf(['-', '-'])).toMatch(/only once/);
});

test('the command reads every --corpus, and says on stderr what it skipped', () => {
  const folder = scratchFolder({ 'a.txt': 'ice', 'photo.png': PNG });
  const corpus = ['--corpus', folder, '--corpus', scratchFile('Snow.\nice')];
  const { status, stdout, stderr } = wikisearch(['search', ...corpus, '--json', 'ice']);
  expect(jsonLines(stdout)[0].documents).toEqual(['a.txt', 'Snow']);
  expect(stderr).toMatch(/^wikisearch: skipped 1 file: .*photo.png \(a binary image\)\n$/);
  expect(status).toBe(0);
});
