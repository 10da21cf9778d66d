import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { javaHashCode } from '../../../index4/hash.ts';
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { expectRefusal, wikisearch } from '../../../shared/testing/command.ts';
import { scratchFile, scratchFolder } from '../../../shared/testing/files.ts';
import { wordsOf } from '../../../shared/words.ts';
import { COURSE_FILES } from '../course-files.ts';
import { spell } from './spelling.ts';
import { standIn } from './stand-in.ts';

const bytesOf = (file, seed) => Buffer.concat([...standIn(file, seed)]);

test.each([1, 3])("the stand-in for file %i is within 5% of the thesis's counts", (file) => {
  const path = join(scratchFolder(), 'stand-in.txt');
  wikisearch(['generate', '--file', `${file}`, '--seed', '7', '--out', path]);
  const counts = JSON.parse(wikisearch(['stats', '--json', '--corpus', path]).stdout);
  counts.megabytes = readFileSync(path).length / 2 ** 20;
  for (const key of ['megabytes', 'words', 'documents', 'uniqueWords', 'postings']) {
    expect(counts[key] / COURSE_FILES[key][file - 1], key).toBeCloseTo(1, 1);
  }
});

test('a seed fixes the text, and each file is a prefix of the next', () => {
  const first = bytesOf(1, 1);
  expect(bytesOf(2, 1).subarray(0, first.length).equals(first)).toBe(true);
  expect(bytesOf(1, 2).equals(first)).toBe(false);
});

test("the words follow Zipf's law, and some are not ASCII", () => {
  const counts = new Map();
  for (const word of wordsOf(`${bytesOf(1, 1)}`)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const sorted = [...counts.values()].sort((a, b) => b - a);
  expect(counts.get('the')).toBe(sorted[0]);
  expect(Math.log10(sorted[10] / sorted[1000]) / 2).toBeCloseTo(1, 0);
  expect([...counts.keys()].filter((word) => /[^ -~]/.test(word)).length).toBeGreaterThan(500);
});

test('no two ranks are spelled alike', () => {
  expect(new Set(Array.from({ length: 200_000 }, (_, rank) => spell(rank))).size).toBe(200_000);
});

test('--colliding writes so many different words with one Java hash', () => {
  const path = join(scratchFolder(), 'evil.txt');
  wikisearch(['generate', '--colliding', '300', '--out', path]);
  const words = wordsOf(readFileSync(path, 'utf8')).filter((word) => /^(an|c0)+$/.test(word));
  expect(new Set(words).size).toBe(300);
  expect(new Set(words.map(javaHashCode)).size).toBe(1);
});

test.each(['thesis', 'natural'])('--unique gives a table a load of 0.9, by the %s rule', (rule) => {
  const path = join(scratchFolder(), 'full.txt');
  wikisearch(['generate', '--unique', '3686', '--out', path]);
  const stats = wikisearch(['stats', '--json', '--index', '5', '--words', rule, '--corpus', path]);
  expect(JSON.parse(stats.stdout)).toMatchObject({ uniqueWords: 3686, buckets: 4096 });
});

test("it does not overwrite a user's file", () => {
  const path = scratchFile('My own text.');
  expectRefusal(
    wikisearch(['generate', '--file', '1', '--out', path]),
    /exists and is not a generated corpus/,
  );
  expect(readFileSync(path, 'utf8')).toBe('My own text.');
});

test('a write that fails halfway leaves the old file, and nothing else', async () => {
  const path = scratchFile('old');
  function* failing() {
    yield Buffer.from('new');
    throw new Error('halfway');
  }
  await expect(writeAtomically(path, failing())).rejects.toThrow('halfway');
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', ['corpus.txt']]);
});
