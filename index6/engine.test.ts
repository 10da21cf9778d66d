import { expect, test } from 'vitest';
import { conformance } from '../shared/testing/conformance.ts';
import { Index6 } from './engine.ts';

conformance(() => new Index6({ seed: 1 }));

test("the titles start with 4 slots and a word's numbers with 1, and both double", () => {
  const engine = new Index6();
  const sizes = ['A', 'B', 'C', 'D', 'E'].map((title) => {
    engine.add(title, ['the', 'the']);
    const { titles, buckets } = engine.view();
    return [titles.length, buckets.find(Boolean).docs.length];
  });
  expect(sizes).toEqual([
    [4, 1],
    [4, 2],
    [4, 4],
    [4, 4],
    [8, 8],
  ]);
});
