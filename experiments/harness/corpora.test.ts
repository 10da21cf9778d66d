import { homedir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { corpusText, scratchFile, scratchFolder } from '../../shared/testing/files.ts';
import { chooseCorpora, downloadAdvice } from './corpora.ts';
import { COURSE_NAMES } from './course-files.ts';
import { Run } from './run.ts';
import { requirePlainFile } from './source.ts';
import { cacheFolder } from './stand-ins/cache.ts';

const TEXT = corpusText(['Ice.\nFrozen water.']);
const choose = (choice, files = []) => chooseCorpora({ seed: 1, ...choice }, files);
const labels = (corpora) => corpora.map(({ label }) => label);

test("the tests leave the user's cache alone", () => {
  expect(cacheFolder()).not.toBe(join(homedir(), '.cache', 'wikisearch'));
});

test("a real file is found in the user's folder first, and else where download puts it", async () => {
  const [first, second] = COURSE_NAMES;
  const cache = scratchFolder({ [`wikisearch/${first}`]: TEXT, [`wikisearch/${second}`]: TEXT });
  vi.stubEnv('XDG_CACHE_HOME', cache);
  onTestFinished(() => void vi.unstubAllEnvs());
  const corpusDir = scratchFolder({ [`${second}.gz`]: gzipSync(TEXT) });

  const corpora = await choose({ corpusDir }, [1, 2]);
  expect(corpora.map(({ source }) => source.path)).toEqual([
    join(cache, 'wikisearch', first),
    join(corpusDir, `${second}.gz`),
  ]);
  expect(labels(await choose({}, [1]))).toEqual(['file 1']);
  expect(downloadAdvice(corpora)).toBeUndefined();
});

test('a run that falls back on a stand-in mentions download, once', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const run = new Run({ seed: 1, quick: true, out: '' });
  expect(labels(await run.corpora())).toEqual(['file 1 (generated)']);
  await run.corpora([1, 1]);
  expect(log.mock.calls).toEqual([[expect.stringContaining('wikisearch download')]]);
});

test('download is not mentioned for a file that it does not have', () => {
  expect(downloadAdvice([{ generated: true, file: 7 }])).toBeUndefined();
});

test('several corpora get labels that tell them apart', async () => {
  const [a, b, c] = [scratchFile(TEXT), scratchFile(TEXT), scratchFile(TEXT, COURSE_NAMES[2])];
  const corpora = await choose({ corpus: [a, b, c, 'moby-dick'] });
  expect(labels(corpora)).toEqual([a, b, 'file 3', 'moby-dick']);
});

test('what cannot be measured is refused in one line', async () => {
  await expect(choose({ corpus: ['-'] })).rejects.toThrow(/standard input can be read only once/);
  await expect(requirePlainFile({ path: 'moby-dick' })).rejects.toThrow(/one plain UTF-8 file/);
});

test.each([
  ['JSON Lines', '{"title":"Ice","text":"Frozen water."}\n'],
  ['WikiExtractor', '<doc id="1" title="Ice">\nIce\nFrozen water.\n</doc>\n'],
])('%s is measured, but is no plain file', async (_, text) => {
  const [{ source }] = await choose({ corpus: [scratchFile(text)] });
  await expect(requirePlainFile(source)).rejects.toThrow(/one plain UTF-8 file/);
});

test('a format reaches the cells, and a warning is given once', async () => {
  const folder = scratchFolder({ 'a.txt': '{"text":"not JSON Lines"}', 'b.png': '\0\0\0\x01' });
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const run = new Run({ seed: 1, out: '', corpus: [folder], format: 'thesis', onWarning });
  const [corpus] = await run.sizes();
  await run.corpora([1]);
  expect(corpus.source.format).toBe('thesis');
  expect(warnings).toEqual([expect.stringMatching(/^skipped .*b\.png/)]);
});
