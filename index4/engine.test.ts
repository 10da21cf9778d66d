import { expect, test } from 'vitest';
import { buildIndex } from '../shared/build.ts';
import { differentWords } from '../shared/testing/cases.ts';
import { statistics } from '../shared/statistics.ts';
import { walk } from '../shared/structure.ts';
import { conformance } from '../shared/testing/conformance.ts';
import { hasRealFiles, realFile } from '../shared/testing/files.ts';
import { Index4 } from './engine.ts';
import { javaHashCode } from './hash.ts';

conformance(() => new Index4());

// From OpenJDK 17.
test.each([
  ['', 0],
  ['the', 114801],
  ['wikipedia', 1558992055],
  ['núria', 109147966],
  ['characterisation', -176886590],
  ['東京', 841051],
  ['🦊', 1772812],
  ['polygenelubricants', -2147483648],
  ['an', 3117],
  ['c0', 3117],
])('"%s".hashCode() is %i', (word, hash) => {
  expect(javaHashCode(word)).toBe(hash);
});

test.each([
  [1, 127, 128],
  [1, 128, 256],
  [0.5, 63, 128],
  [0.5, 64, 256],
  [4, 512, 256],
])('at a maximum load of %d, %i words have %i buckets', (maxLoad, u, m) => {
  const engine = new Index4({ maxLoad });
  engine.add('A', differentWords(u));
  expect(statistics(engine.view()).buckets).toBe(m);
});

test.each([0, -1, NaN])('refuses a maximum load of %d', (maxLoad) => {
  expect(() => new Index4({ maxLoad })).toThrow(/maxLoad must be at least/);
});

test('doubling relinks the items, and copies none', () => {
  const engine = new Index4();
  const items = () => engine.view().buckets.flatMap((head) => [...walk(head)]);
  engine.add('A', ['first']);
  const [first] = items();
  engine.add('B', differentWords(300));
  expect(items().includes(first)).toBe(true);
});

test.skipIf(!hasRealFiles).each([
  ['100KB', 1, { buckets: 4096, collisions: 1807, longestChain: 6 }],
  ['2MB', 1, { buckets: 65_536, collisions: 10_357, longestChain: 6 }],
  ['2MB', 0.5, { collisions: 5114 }],
  ['2MB', 0.25, { collisions: 2558 }],
])('collisions on the real %s file at load %d', async (size, maxLoad, expected) => {
  const engine = new Index4({ maxLoad });
  await buildIndex(engine, realFile(size));
  expect(statistics(engine.view())).toMatchObject(expected);
});
