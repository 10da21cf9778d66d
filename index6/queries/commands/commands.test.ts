import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, SAMPLE } from '../../../shared/paths.ts';
import { CLI, expectRefusal, jsonLines, wikisearch } from '../../../shared/testing/command.ts';
import { scratchFolder } from '../../../shared/testing/files.ts';

const SAVED = join(ROOT, 'index6/queries/version-1/version-1.wsi');

test('query goes on after a malformed query, and then exits with 2', () => {
  const { status, stdout, stderr } = wikisearch(['query', '--json', '--limit', '1'], {
    input: '(ice\nlink* NOT coll*\n',
  });
  expect(jsonLines(stdout)).toEqual([
    { query: '(ice', found: false, error: expect.stringContaining('never closed') },
    { query: 'link* NOT coll*', found: true, documents: ['Linked list'], total: 2 },
  ]);
  expect([status, stderr]).toEqual([2, 'wikisearch: this ( is never closed, at column 1: ▶(ice\n']);
});

test('search and stats give the same from a saved index as from its corpus', () => {
  const out = join(scratchFolder(), 'new', 'sample.wsi');
  expect(wikisearch(['build', '--corpus', SAMPLE, '--seed', '3', '--out', out]).status).toBe(0);
  for (const args of [
    ['search', '--json', 'Hash', 'U.S.', 'zebra'],
    ['stats', '--json'],
  ]) {
    expect(wikisearch([...args, '--load', out])).toEqual(wikisearch([...args, '--seed', '3']));
  }
});

test('a write that fails leaves the old index whole, and nothing else behind', () => {
  const folder = scratchFolder({ 'old.wsi': 'the old index' });
  const command = `trap '' XFSZ; ulimit -f 8; exec "${process.execPath}" "${CLI}" build --out old.wsi`;
  expectRefusal(
    spawnSync('bash', ['-c', command], { cwd: folder, encoding: 'utf8' }),
    /cannot write old.wsi: file too large/,
  );
  expect([readdirSync(folder), readFileSync(join(folder, 'old.wsi'), 'utf8')]).toEqual([
    ['old.wsi'],
    'the old index',
  ]);
});

test.each([
  [['query', '--load', SAVED, '--words', 'unicode', 'x'], /was built with --words thesis/],
  [['search', '--load', SAVED, '--index', '4', 'x'], /only with --index packed/],
  [['stats', '--load', ROOT], /no regular file/],
  [['build', '--out', ROOT], /cannot write/],
])('refuses %j', (args, cause) => {
  expectRefusal(wikisearch(args), cause);
});
