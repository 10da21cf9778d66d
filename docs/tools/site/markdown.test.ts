import { expect, test } from 'vitest';
import { linkOnSite } from './markdown.ts';

test.each([
  ['index4/index.md', '../index3/README.md#predict', '../index3/#predict'],
  ['index5/index.md', 'families/h2.ts', '../index5/source.html#familiesh2ts'],
  ['index.md', 'index6/steps/trie/engine.ts', './index6/steps/trie/source.html#enginets'],
  ['index.md', 'index6/tuned/engine.ts', './index6/tuned/engine.ts.html'],
  [
    'index.md',
    'index6/tuned/disk/build/merge.ts',
    './index6/tuned/disk/source-build.html#buildmergets',
  ],
  ['index.md', 'index4/engine.test.ts', './index4/engine.test.ts.html'],
  ['docs/lab/adversary.md', '../../README.md', '../../'],
  ['docs/words.md', 'http://127.0.0.1:2018/#left=3&at=9', '../explorer/#left=3&at=9'],
  ['docs/words.md', 'https://example.org/a.md', 'https://example.org/a.md'],
  ['docs/words.md', '#natural', '#natural'],
])('on %s, a link to %s leads to %s', (page, link, address) => {
  expect(linkOnSite(link, page)).toBe(address);
});
