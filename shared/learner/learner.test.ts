import { Session } from 'node:inspector';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SAMPLE } from '../system/paths.ts';
import { jsonLines, wikisearch } from '../testing/command.ts';
import { scratchFolder } from '../testing/files.ts';
import { index4With, mapEngine } from '../testing/learner.ts';
import { mistake } from './answers.ts';
import { folderVersion, requireFolder } from './folder.ts';
import { viewOf } from './view.ts';

const [A, B] = ['A', 'B'].map((title, id) => ({ id, title }));

test.each([
  [[A, B], undefined],
  [true, undefined],
  [false, 'search("x") should give true'],
  [[A], 'search("x") gives 1 document, and should give 2'],
  [[B, A], 'search("x") gives {"id":1,"title":"B"} where {"id":0,"title":"A"} belongs'],
  [['A', 'B'], 'search("x") must give an array of { id, title }, but gives ["A","B"]'],
  [new Set([A, B]), 'search("x") must give an array of { id, title }, but gives a Set'],
  [undefined, 'search("x") must give an array of { id, title }, but gives undefined'],
])('the answer %j is judged', (answer, verdict) => {
  expect(mistake('x', answer, [A, B])).toBe(verdict);
});

test('a view of a kind of its own counts as none', () => {
  expect([viewOf({}), viewOf({ view: () => ({ kind: 'trie' }) })]).toEqual([undefined, undefined]);
});

test('what is no folder with an engine is refused', () => {
  expect(() => requireFolder('nowhere')).toThrow('there is no folder nowhere');
  expect(() => requireFolder(SAMPLE)).toThrow('is a file; name the folder');
  expect(() => requireFolder(scratchFolder())).toThrow('has no engine.ts');
});

test('a syntax error names its place', async () => {
  const { folder, place } = index4With('cannotBeParsed');
  await expect(folderVersion(folder).load()).rejects.toThrow(place);
});

test('a breakpoint on a line of the TypeScript stops there', async () => {
  const { folder, line } = index4With('reverses', 'my é #4');
  const source = pathToFileURL(join(folder, 'engine.ts')).href;
  const session = new Session();
  session.connect();
  onTestFinished(() => session.disconnect());

  // As an editor does: find the line in the script's source map, and break at its compiled form.
  const stops = [];
  session.on('Debugger.scriptParsed', ({ params: { url, scriptId, sourceMapURL, endLine } }) => {
    if (!url.startsWith('student-bundle')) return;
    const map = new SourceMap(JSON.parse(atob(sourceMapURL.split(',')[1])));
    const lineNumber = Array.from({ length: endLine }, (_, i) => map.findEntry(i, 999)).findIndex(
      (entry) => entry.originalSource === source && entry.originalLine === line - 1,
    );
    if (lineNumber !== -1) stops.push({ scriptId, lineNumber });
  });
  session.post('Debugger.enable');
  const engine = new (await folderVersion(folder).load())({});
  session.post('Debugger.setBreakpoint', { location: stops[0] });

  const seen = [];
  session.on('Debugger.paused', ({ params: { callFrames } }) => {
    const [{ callFrameId, functionName }] = callFrames;
    const asked = { callFrameId, expression: 'word' };
    session.post('Debugger.evaluateOnCallFrame', asked, (_, { result }) =>
      seen.push([functionName, result.value]),
    );
  });
  engine.add('A', ['ice']);
  engine.search('ice');
  expect(seen).toEqual([['search', 'ice']]);
});

describe('--index with a folder', () => {
  const search = (folder, ...more) => wikisearch(['search', '--index', folder, ...more]);

  test('search keeps what the engine prints out of the JSON', () => {
    const { status, stdout } = search(index4With('prints').folder, '--json', 'Mersenne');
    expect(jsonLines(stdout)).toMatchObject([{ documents: ['Mersenne prime'] }]);
    expect(status).toBe(0);
  });

  test('stats gives what needs no view, under the name of the folder', () => {
    const { stdout } = wikisearch(['stats', '--index', mapEngine('my map')]);
    expect(stdout).toMatch(/^my map, on the sample: 18 .* 797\nThe other counts need a view/s);
  });

  test('stats shows no counts of a view that has lost words', () => {
    const { status, stdout, stderr } = wikisearch([
      'stats',
      '--index',
      index4With('hidesBuckets').folder,
    ]);
    expect(stderr).toMatch(/view\(\) with \d+ unique words, where the corpus has 305\n$/);
    expect([status, stdout]).toEqual([2, '']);
  });

  test('a wrong answer draws one warning', () => {
    const { stderr } = search(index4With('reverses').folder, 'hash', 'the');
    expect(stderr).toMatch(/^wikisearch: reverses answers wrongly: search\("hash"\)[^\n]+\n$/);
  });

  test.each([
    ['throws', [], 'throws TypeError'],
    ['hangs', ['--budget', '0.4'], 'makes no progress for 0.4 s in add('],
  ])('an engine that %s gets a line, and its own calls', (fault, flags, complaint) => {
    const { folder, place } = index4With(fault, 'my é 100%');
    const { status, stderr } = search(folder, ...flags, 'hash');
    const [first, ...trace] = stderr.trimEnd().split('\n');
    expect(first).toContain(`my é 100% ${complaint}`);
    expect(first).toContain(`${join('my é 100%', place)})`);
    expect(trace.map((call) => call.trim().split(' ')[1])).toEqual(['Index4.find', 'Index4.add']);
    expect(status).toBe(2);
  });

  test('a loop that fills the memory is stopped in time', () => {
    const { status, stderr } = search(index4With('hoards').folder, '--budget', '60', 'hash');
    expect(stderr).toMatch(/^wikisearch: hoards fills the memory in search\("hash"\)/);
    expect(status).toBe(2);
  });
});
