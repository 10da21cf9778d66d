import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFile, scratchFolder } from '../../../shared/testing/files.ts';
import { KILLED } from '../cell.ts';
import { moduleOf } from '../entrants.ts';
import { Run } from '../run.ts';
import { codeDigest, corpusDigest } from './fingerprints.ts';
import { KeptCells } from './kept-cells.ts';
import { requireDisk, requireMemory } from './needs.ts';
import { Progress } from './progress.ts';

describe('a kept cell', () => {
  const KEY = { identity: 'a job', code: 'ours', budget: 60 };
  async function visit(folder, outcome, key = {}, isFresh = false) {
    const told = [];
    const cells = new KeptCells(folder, isFresh, (line) => told.push(line));
    return [await cells.outcomeOf({ ...KEY, ...key }, async () => outcome), ...told];
  }
  function edit(folder, change) {
    const path = join(folder, readdirSync(folder)[0]);
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...change }));
  }

  test('is used again, with a word, and only for the same work', async () => {
    const folder = scratchFolder();
    expect(await visit(folder, 1)).toEqual([1]);
    expect(await visit(folder, 2, { budget: 600 })).toEqual([1, expect.stringMatching(/^Going/)]);
    expect(await visit(folder, 3, {}, true)).toEqual([3]);
    expect(await visit(folder, 4, { code: 'new' })).toEqual([
      4,
      expect.stringMatching(/other code/),
    ]);
    edit(folder, { machine: 'theirs' });
    expect((await visit(folder, 5, { code: 'new' })).join()).toMatch(/^5,.*another machine/);
    expect(await visit(folder, 6, { identity: 'another job' })).toEqual([6]);
  });

  test('that ran out holds only for its budget, and one that was killed not at all', async () => {
    const [folder, late] = [scratchFolder(), { missing: 'build over 60 s' }];
    await visit(folder, { missing: `build ${KILLED}` });
    expect(await visit(folder, late)).toEqual([late]);
    expect((await visit(folder, 1))[0]).toEqual(late);
    expect(await visit(folder, 2, { budget: 600 })).toEqual([2]);
  });

  test('that is damaged is measured anew', async () => {
    const folder = scratchFolder();
    await visit(folder, 1);
    writeFileSync(join(folder, readdirSync(folder)[0]), '{"code');
    expect(await visit(folder, 2)).toEqual([2]);
  });

  test.each([
    [{ crashes: 0, started: 0 }, 1],
    [{ crashes: 1, started: Date.now() }, 1],
    [{ crashes: 1, started: 0 }, { missing: 'the machine went down twice' }],
  ])('that began as %j and never ended gives %j', async (attempt, outcome) => {
    const folder = scratchFolder();
    await visit(folder, { missing: 'late' });
    edit(folder, { ...attempt, outcome: undefined });
    expect(await visit(folder, 1)).toEqual([outcome]);
  });
});

test('code is what a module imports, less the engines that it could load by name', () => {
  const files = {
    'task.js': "import a from './versions.js'; await import('./late.js');",
    'versions.js': "await import('./engine.js');",
    'late.js': '',
    'engine.js': '',
  };
  const digest = (edit) => codeDigest([join(scratchFolder({ ...files, ...edit }), 'task.js')]);
  expect(digest({ 'engine.js': '1' })).toBe(digest({}));
  expect(digest({ 'late.js': '1' })).not.toBe(digest({}));
});

test('an edit to a hash function of a compiled engine is other code', () => {
  const copy = scratchFolder();
  cpSync(dirname(moduleOf('4')), copy, { recursive: true });
  const before = codeDigest([join(copy, 'engine.js')]);
  appendFileSync(join(copy, 'hash.js'), ';');
  expect(codeDigest([join(copy, 'engine.js')])).not.toBe(before);
});

test('a corpus is known by its text, and not by its place', async () => {
  const digest = (text) => corpusDigest({ path: scratchFile(text) });
  expect(await digest('Ice.\nice')).toBe(await digest('Ice.\nice'));
  expect(await digest('Ice.\nice')).not.toBe(await digest('Ice.\nicy'));
});

test('tables share a build, and a large corpus gets one round', async () => {
  const run = new Run({ seed: 1, out: '', index3Budget: 9 }, '');
  const ran = [];
  run.supervisor.run = async ({ job: { choice }, budget }) => {
    if (choice) ran.push(`${choice.index} at ${choice.maxLoad} in ${budget}`);
    return choice ? { build: { median: 1 }, searches: [] } : 100;
  };
  const corpus = { label: 'large', source: {}, bytes: 2e8 };
  run.expect(corpus, { engines: [{ index: '4' }, { index: '4', maxLoad: 0.5 }] });
  await run.measureEach([{ index: '3' }, { index: '4' }], corpus);
  await run.measureEach(
    [
      { index: '4', maxLoad: 1 },
      { index: '4', maxLoad: 0.5 },
    ],
    corpus,
  );
  expect(ran).toEqual(['3 at undefined in 9', '4 at undefined in 6', '4 at 0.5 in 6']);
});

test('a version is not tried after its last file', async () => {
  const run = new Run({ seed: 1, out: '', lastFile: ['1=7', '4=8'] }, '');
  run.supervisor.run = async ({ job }) =>
    job.choice ? { build: { median: 1 }, searches: [] } : 100;
  const results = await run.measureEach([{ index: '1' }, { index: '4' }], { source: {}, file: 8 });
  expect(results).toMatchObject([{ missing: 'left out' }, { build: { median: 1 } }]);
});

test('the time left follows the pace of each kind of cell', async () => {
  let now = 0;
  const progress = new Progress(() => now);
  const [small, large] = [1e7, 1e8].map((bytes) => ({ kind: '4', corpus: { bytes }, budget: 1e4 }));
  for (const work of [small, large]) progress.expect(work);
  await progress.during(small, async () => (now += 60.7));
  expect(progress.outlook()).toBe('cell 1 of 2, about 10 min left');
  progress.skip(({ kind }) => kind === '4');
  expect(progress.outlook()).toBeUndefined();
});

test('a run that lacks the disk or the memory is refused', () => {
  const corpora = [{ generated: true, source: { path: 'absent' }, bytes: 1e17 }];
  expect(() => requireDisk(corpora)).toThrow(/needs .* GB of disk/);
  expect(() => requireMemory(corpora, [], 2 ** 30)).toThrow(/needs .* GB of memory/);
  expect(requireMemory(corpora, [], 16)).toMatch(/^220 MB of memory/);
});
