/** Each family against its formula in plain BigInt, with seeds from the same source. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomSource } from '../../shared/random.ts';
import { drawH1 } from './h1.ts';
import { drawH2 } from './h2.ts';
import { drawH3 } from './h3.ts';
import { drawH4 } from './h4.ts';
import { drawH5 } from './h5.ts';
import { multiplyAdd } from './mersenne.ts';
import { Register } from './register.ts';

const p = 2n ** 61n - 1n;
const seeds = (count, random) =>
  Array.from({ length: count }, () => BigInt(random()) + BigInt(random()) * 2n ** 32n);
const seedBelowP = (random) => seeds(1, random)[0] % 2n ** 61n;
const topBits = (sum, m) => Number(((sum % 2n ** 64n) * BigInt(m)) / 2n ** 64n);
const codes = (word) => word.split('').map((unit) => BigInt(unit.charCodeAt(0)));

function h1(m, random) {
  const [a, b] = [seedBelowP(random), seedBelowP(random)];
  return (x) => Number(((a * x + b) % p) % BigInt(m));
}

function h2(m, random) {
  const [a, b] = seeds(2, random);
  return (x) => topBits(a * BigInt(x) + b, m);
}

function h3(m, random) {
  const [outer, c] = [h1(m, random), seedBelowP(random)];
  return (word) => outer([1n, ...codes(word)].reduce((sum, x) => sum * c + x) % p);
}

function pairMultiply(m, random) {
  const [a, b] = [seeds(256, random), seeds(257, random)];
  return (x, d) => {
    let sum = b[d];
    for (let i = 0; i < x.length; i += 2) sum += (a[i] + (x[i + 1] ?? 0n)) * (a[i + 1] + x[i]);
    return topBits(sum, m);
  };
}

function h4(m, random) {
  const [short, long] = [pairMultiply(m, random), h3(m, random)];
  return (word) => (word.length > 256 ? long(word) : short(codes(word), word.length));
}

function h5(m, random) {
  const [packed, other] = [pairMultiply(m, random), h4(m, random)];
  const pack = (four) => codes(four).reduce((entry, x) => entry * 256n + x);
  return (word) =>
    word.length > 256 || codes(word).some((x) => x > 255n)
      ? other(word)
      : packed((word.match(/.{1,4}/gs) ?? []).map(pack), word.length);
}

const belowP = fc.oneof(
  fc.bigInt(0n, p - 1n),
  fc.constantFrom(0n, 1n, 2n ** 32n - 1n, p - 2n, p - 1n),
);
const byte = fc.nat(255).map((code) => String.fromCharCode(code));
const words = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: byte }),
  fc.string({ unit: byte, minLength: 254, maxLength: 259 }),
);

test.each([
  ['H1', drawH1, h1, belowP],
  ['H2', drawH2, h2, fc.nat(2 ** 32 - 1)],
  ['H3', drawH3, h3, words],
  ['H4', drawH4, h4, words],
  ['H5', drawH5, h5, words],
])('%s computes its formula', (_, draw, formula, key) => {
  const property = fc.property(
    fc.nat(),
    fc.integer({ min: 1, max: 30 }),
    fc.array(key),
    (seed, l, keys) => {
      const [actual, expected] = [draw, formula].map((family) =>
        family(2 ** l, randomSource(seed)),
      );
      expect(keys.map((x) => actual(x))).toEqual(keys.map((x) => expected(x)));
    },
  );
  fc.assert(property, { seed: 6 });
});

test('multiplyAdd is exact modulo 2⁶¹ − 1 (erratum 3)', () => {
  const registers = [new Register(), new Register(), new Register()];
  const property = fc.property(belowP, belowP, belowP, (...[x, y, z]) => {
    [x, y, z].forEach((value, i) => (registers[i].value[0] = value));
    multiplyAdd(...registers);
    return registers[0].value[0] === (x * y + z) % p;
  });
  fc.assert(property, { seed: 61, numRuns: 20_000 });
});

test.each([drawH1, drawH2, drawH3, drawH4, drawH5])(
  'refuses an m that is no power of two',
  (draw) => {
    expect(() => draw(100, randomSource(1))).toThrow(/power of two/);
  },
);
