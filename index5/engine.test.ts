import { describe, expect, test } from 'vitest';
import { differentWords } from '../shared/testing/cases.ts';
import { walk } from '../shared/structure.ts';
import { conformance } from '../shared/testing/conformance.ts';
import { Index5 } from './engine.ts';
import { randomHashes } from './hash.ts';

function chains(options, u) {
  const engine = new Index5(options);
  engine.add('A', differentWords(u));
  return engine.view().buckets.map((head) => [...walk(head)].map(({ word }) => word));
}

describe.each(['h3', 'h4', 'h5'])('%s', (hash) => {
  conformance(() => new Index5({ hash, seed: 1 }));

  test('a seed repeats the table, and no seed does not', () => {
    expect(chains({ hash, seed: 0 }, 100)).toEqual(chains({ hash, seed: 0 }, 100));
    expect(chains({ hash, seed: 0 }, 100)).not.toEqual(chains({ hash, seed: 1 }, 100));
    expect(chains({ hash }, 100)).not.toEqual(chains({ hash }, 100));
  });

  test('a doubling draws the next function', () => {
    const draw = randomHashes({ hash, seed: 3 });
    const [, second] = [draw(128), draw(256)];
    const table = chains({ hash, seed: 3 }, 200);
    expect(table.map((chain) => chain.map(second))).toEqual(
      table.map((chain, i) => chain.map(() => i)),
    );
  });
});

test('refuses an unknown family', () => {
  expect(() => new Index5({ hash: 'h9' })).toThrow(/hash must be h3, h4 or h5/);
});
