import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differentWords } from '../../../shared/testing/cases.ts';
import { DotProductFamily, fnv1a, itemsOf, jjhash, PerfectHash, randomSource } from './index.ts';
import { peel } from './key-graph.ts';
import { uniformsBelow } from './uniform.ts';

// The right values come from jjhash's own C code and an independent FNV-1a.
test.each([
  ['', 16843008, 2166136261],
  ['a', 1581082762, 3826002220],
  ['hash', 3293860030, 3469047761],
  ['wikipedia', 1685922727, 2103871344],
  ['núria', 2989167144, 581879824],
  ['東京', 4049187415, 1759422319],
])('jjhash and FNV-1a of %j', (word, jj, fnv) => {
  expect([jjhash(word), fnv1a(word)]).toEqual([jj, fnv]);
});

describe('the dot-product family', () => {
  const small = (source) => new DotProductFamily({ functions: 2, items: 2, prime: 250, source });

  test('raises p to a prime, and takes its seeds from the bytes that are below it', () => {
    const family = small(Uint8Array.of(3, 251, 255, 5, 7, 250));
    expect([family.p, family.hash(0, [10, 100]), family.hash(1, [1, 1])]).toEqual([251, 28, 6]);
  });

  test('takes no bias from the bytes', () => {
    const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const seeds = uniformsBelow(5, 160, everyByte);
    expect([0, 1, 2, 3, 4].map((value) => seeds.filter((seed) => seed === value).length)).toEqual(
      Array(5).fill(32),
    );
  });

  test('can be reseeded, and keeps its seeds if the bytes are too few', () => {
    const family = small(Uint8Array.of(1, 2, 3, 4));
    expect(() => family.reseed(Uint8Array.of(9, 9, 9))).toThrow(/3 random bytes are too few/);
    expect(family.hash(0, [1])).toBe(1);
    family.reseed(Uint8Array.of(9, 9, 9, 9));
    expect(family.hash(0, [1])).toBe(9);
  });

  test('is exact where the sum passes 2⁵³', () => {
    const property = fc.property(
      fc.nat(),
      fc.constantFrom(2 ** 32, 2 ** 52),
      fc.uint8Array({ minLength: 16, maxLength: 16 }),
      (seed, prime, bytes) => {
        const family = new DotProductFamily({
          functions: 1,
          items: 4,
          prime,
          source: randomSource(seed),
        });
        const terms = uniformsBelow(family.p, 4, randomSource(seed)).map(
          (a, i) => BigInt(a) * BigInt(Buffer.from(bytes).readUInt32BE(4 * i)),
        );
        expect(family.hashBytes(0, bytes, 4)).toBe(
          Number(terms.reduce((a, b) => a + b) % BigInt(family.p)),
        );
      },
    );
    fc.assert(property, { seed: 53 });
  });

  test.each([
    [() => small().hash(0, [1, 2, 3]), /at most 2/],
    [() => small().hash(0, [251]), /below p = 251/],
    [() => small().hash(0, [0.5]), /whole number/],
    [() => small().hash(2, [1]), /no function 2/],
    [() => small().hashBytes(0, Uint8Array.of(0, 1, 2), 2), /not whole items/],
    [() => new DotProductFamily({ functions: 1, items: 1, prime: 2 ** 53 - 2 }), /no prime/],
  ])('refuses what it would have to cut or fold (%#)', (attempt, cause) => {
    expect(attempt).toThrow(cause);
  });

  test('gives words items that are never zero, and differ when the words do', () => {
    const words = ['', '\0', '\0\0', 'þ', 'ÿ', 'ÿ\0\0', 'Ā', '\ud800', '\ufffd', '\uffff'];
    expect(new Set(words.map((word) => itemsOf(word).join())).size).toBe(words.length);
    expect(words.flatMap(itemsOf).every((item) => item >= 1 && item <= 256)).toBe(true);
  });
});

test('peeling tells a path from a cycle', () => {
  const path = [
    [0, 1],
    [1, 2],
    [2, 3],
  ];
  expect(peel(path, 4)).toHaveLength(3);
  expect(peel([...path, [3, 0]], 4)).toBeUndefined();
  expect(peel([...path, [1, 2]], 4)).toBeUndefined();
});

describe.each([2, 3])('a perfect hash with %i functions', (functions) => {
  test.each([
    ['no keys', []],
    ['one key', ['']],
    ['awkward keys', ['a', 'a\0', '\0a', '🦊', '__proto__', 'x'.repeat(20_000)]],
    ['keys as regular as numbers', differentWords(20_000)],
  ])('maps %s onto 0 … n − 1', (_, keys) => {
    const table = new PerfectHash(keys, { functions, seed: 1 });
    expect(keys.filter((key, i) => table.hash(key) !== i)).toEqual([]);
  });

  test('refuses duplicates and too small a c, and gives up in the end', () => {
    expect(() => new PerfectHash(['a', 'b', 'a'], { functions })).toThrow('duplicate key "a"');
    expect(() => new PerfectHash(['a'], { functions, c: 1.2 })).toThrow(/c must be at least/);
    const once = (seed) => new PerfectHash(differentWords(1000), { functions, maxTries: 1, seed });
    expect(() => [1, 2, 3, 4, 5, 6].map(once)).toThrow(/no acyclic graph in 1 tries/);
  });
});
