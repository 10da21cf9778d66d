import fc from 'fast-check';
import { expect, test } from 'vitest';
import { END } from '../cursor.ts';
import { WordCursor } from '../word-cursor.ts';
import { bitsAt, pack, widthFor } from './bits.ts';
import { positionBytes, PositionCursor, writePositions } from './positions.ts';
import { PostingsWriter } from './postings.ts';
import { Reader, Window } from './reader.ts';
import { Writer } from './writer.ts';

/** Gives no more than is asked for, so that every read meets a window's edge. */
const stingy = ({ bytes }) => ({
  windowOn(address, length) {
    const window = new Window(address, length);
    window.bytes.set(bytes.subarray(address, address + length));
    return window;
  },
});
const sorted = (max, maxLength) =>
  fc
    .uniqueArray(fc.nat(max), { minLength: 1, maxLength, size: 'max' })
    .map((numbers) => numbers.sort((a, b) => a - b));
const firstFrom = (list, target) => list.find((x) => x >= target) ?? END;

test('numbers of any size come back', () => {
  const property = fc.property(fc.array(fc.maxSafeNat()), (numbers) => {
    const out = new Writer();
    for (const number of numbers) out.number(number);
    const reader = new Reader(stingy(out));
    expect(numbers.map(() => reader.number())).toEqual(numbers);
  });
  fc.assert(property, { seed: 1 });
});

test('packed numbers come back at every width', () => {
  for (let bits = 0; bits <= 30; bits++) {
    const numbers = fc.sample(fc.nat(2 ** bits - 1), { seed: bits, numRuns: 37 });
    const [out, width] = [new Writer(), widthFor(2 ** bits - 1)];
    pack(out, Int32Array.from(numbers), numbers.length, width);
    expect(numbers.map((_, i) => bitsAt(out.view, 0, i * width, width))).toEqual(numbers);
  }
});

test('positions can be sought, and their size is known beforehand', () => {
  const cases = fc
    .constantFrom(0, 5, 300, 70_000, 2 ** 26)
    .chain((last) =>
      fc.tuple(fc.constant(last + 1), sorted(last, Math.min(last + 1, 80)), sorted(last + 2, 3)),
    );
  const property = fc.property(cases, ([length, positions, targets]) => {
    const out = new Writer();
    writePositions(out, Int32Array.from(positions), positions.length, length);
    expect(out.at).toBe(positionBytes(positions.length, length));
    out.wide(NaN); // whatever follows must not matter
    for (const sought of [targets, [...positions, length]]) {
      const cursor = new PositionCursor(out.view, 0, positions.length, length);
      expect(sought.map((x) => cursor.seek(x))).toEqual(sought.map((x) => firstFrom(positions, x)));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('a cursor finds documents, counts and positions, whatever it skips', () => {
  const lengths = new Int32Array(1000).map((_, id) => 20 + id);
  const positionsIn = (id) => Array.from({ length: 1 + (id % 7) }, (_, i) => (id % 5) + 2 * i);
  const property = fc.property(sorted(999, 300), sorted(1001, 30), (documents, targets) => {
    const [out, postings] = [new Writer(), new PostingsWriter(lengths)];
    for (const id of documents) {
      writePositions(out, Int32Array.from(positionsIn(id)), positionsIn(id).length, lengths[id]);
      postings.add(id, positionsIn(id).length);
    }
    const place = { positionsAt: 0, blocksAt: out.at, documents: documents.length };
    postings.finish(out);

    const cursor = new WordCursor(stingy(out), place);
    for (const target of targets) {
      const id = cursor.seek(target);
      expect(id).toBe(firstFrom(documents, target));
      if (id === END) continue;
      const [positions, expected] = [cursor.positions(lengths), positionsIn(id)];
      expect([cursor.count(), ...expected.map((x) => positions.seek(x))]).toEqual([
        expected.length,
        ...expected,
      ]);
    }
  });
  fc.assert(property, { seed: 3 });
});
