import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../shared/testing/files.ts';
import { deadLinks } from './links.ts';
import { pulled } from './pull.ts';

test('a stale snippet is replaced, and a fresh one is left as it is', async () => {
  const fresh = await pulled('A\n<!-- code: index4/hash.ts; javaHashCode -->stale<!-- end -->\nB');
  expect(fresh).toMatch(/^A\n<!--.*```ts\n\/\*\* Java's.*return h;\n}\n```\n\n<!-- end -->\nB$/s);
  expect(await pulled(fresh)).toBe(fresh);
});

test.each([
  'code: index4/hash.ts; gone',
  'figure: counts 1; no such row; n',
  'diff: index5/hash.ts; index6/hash.ts; randomHashes',
])('%s is an error', async (marker) => {
  await expect(pulled(`<!-- ${marker} --><!-- end -->`)).rejects.toThrow(/has no|does not change/);
});

test('a command is run with its quotes understood, and with no shell', async () => {
  const page = await pulled(
    `<!-- run: query --json '"linked list"' "it's *ism" $HOME --><!-- end -->`,
  );
  const queries = Array.from(page.matchAll(/^{.*/gm), ([line]) => JSON.parse(line).query);
  expect(queries).toEqual(['"linked list"', "it's *ism", '$HOME']);
});

test('a link to a missing file or heading is dead', () => {
  const folder = scratchFolder({
    'a.md': '[1](b.md#the-idea) [2](b.md#gone) ![3](c.svg) [4](https://example.org)',
    'b.md': '## The idea',
  });
  expect(deadLinks(join(folder, 'a.md'))).toEqual(['b.md#gone', 'c.svg']);
});
