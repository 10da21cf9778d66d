import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { CLI, expectRefusal, jsonLines, wikisearch } from '../../testing/command.ts';
import { corpusText, scratchFile } from '../../testing/files.ts';

test('search prints a JSON line for each word, and exits with 0 if any was found', () => {
  const { status, stdout, stderr } = wikisearch(['search', '--json', 'U.S.', 'zebra']);
  expect(jsonLines(stdout)).toEqual([
    { query: 'U.S.', found: true, documents: ["Zipf's law"] },
    { query: 'zebra', found: false, documents: [] },
  ]);
  expect([status, stderr]).toEqual([0, '']);
});

test('search reads queries from a pipe, and Index 1 lists no documents', () => {
  const { stdout } = wikisearch(['search', '--index', '1', '--json'], {
    input: '\ufeffhash\r\n\r\n🦊',
  });
  expect(jsonLines(stdout)).toEqual([
    { query: 'hash', found: true },
    { query: '🦊', found: true },
  ]);
});

test('queries may be piped as PowerShell writes them', () => {
  const input = Buffer.from('\ufeffhash\r\nice\u2028age\r\n', 'utf16le');
  const { stdout } = wikisearch(['search', '--index', '1', '--json'], { input });
  expect(jsonLines(stdout)).toEqual([
    { query: 'hash', found: true },
    { query: 'ice\u2028age', found: false },
  ]);
});

test('a miss exits with 1, and points to the rule that would find it', () => {
  const corpus = ['--corpus', scratchFile('Actrius.\n(Catalan: 10\u00a0km')];
  const miss = wikisearch(['search', ...corpus, 'catalan']);
  expect(miss.status).toBe(1);
  expect(miss.stdout).toMatch(/No-break spaces joined.*\ncatalan: not found.*--words unicode/);
  const hit = wikisearch(['search', ...corpus, '--words', 'unicode', 'catalan']);
  expect(hit.stdout).toMatch(/s\.\ncatalan: 1 document\n {2}Actrius\n$/);
});

test('control characters in a title reach neither the terminal nor a JSON line', () => {
  const title = 'A\x1b[2J\x07\u009b\u202eB';
  const args = ['search', '--corpus', scratchFile(`${title}.\nice`), 'ice'];
  const [text, json] = [wikisearch(args).stdout, wikisearch([...args, '--json']).stdout];
  expect(text + json).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(json).documents).toEqual([title]);
});

test('NO_COLOR turns colour off', () => {
  const output = (env) => wikisearch(['search', 'hash'], { env }).stdout;
  expect(output({ FORCE_COLOR: '1' })).toContain('\x1b[');
  expect(output({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b[');
});

test('a closed pipe is quiet', async () => {
  const corpus = scratchFile(corpusText(Array(30_000).fill('A fairly long title.\nthe')));
  const child = spawn(process.execPath, [CLI, 'search', '--corpus', corpus, 'the', 'the']);
  child.stdout.once('data', () => child.stdout.destroy()); // as `head` does
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([status, stderr]).toEqual([0, '']);
});

test.each([
  ['1', {}],
  ['3', { uniqueWords: 4, postings: 5 }],
  ['4', { uniqueWords: 4, postings: 5, buckets: 128, collisions: 1, longestChain: 2 }],
])('stats shows what Index %s has', (index, more) => {
  const corpus = scratchFile(corpusText(['A.\nan c0 an', 'B.\nan']));
  const { stdout } = wikisearch(['stats', '--index', index, '--corpus', corpus, '--json']);
  expect(JSON.parse(stdout)).toEqual({ documents: 2, words: 6, ...more });
});

test.each([
  [['search', '--corpus', 'no\nwhere', 'x'], /cannot read no\\u000awhere: no such file/],
  [['compare', '--corpus', 'nowhere'], /cannot read nowhere/],
  [['search', '--index', '7'], /--index/],
  [['search', '--jsno'], /unknown option.*--json/],
  [['search', '--seed', '1.5'], /whole number/],
  [['stats', '--max-load', '0'], /at least 0.05/],
  [['stats', '--index', '4', '--hash', 'h4'], /Index 4 has no use for --hash/],
  [['serach'], /unknown command/],
])('refuses %j', (args, cause) => {
  expectRefusal(wikisearch(args), cause);
});

test('a build that would fill the heap names a version that needs less', () => {
  const args = ['stats', '--corpus', scratchFile('ice cold snow '.repeat(600_000))];
  const env = { NODE_OPTIONS: '--max-old-space-size=48' };
  expectRefusal(wikisearch([...args, '--index', '1'], { env }), /out of memory.*--index/);
  expect(wikisearch(args, { env }).status).toBe(0);
});
