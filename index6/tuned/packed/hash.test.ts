import fc from 'fast-check';
import { expect, test } from 'vitest';
import { random64s, randomSource } from '../../../shared/random.ts';
import { Batch } from './batch.ts';
import { BatchHash } from './hash.ts';

test('it is pair-multiply-shift on the UTF-8 of a word, four bytes an entry', () => {
  const property = fc.property(
    fc.nat(),
    fc.string({ unit: 'binary', maxLength: 64, size: 'max' }),
    (seed, word) => {
      const random = randomSource(seed);
      const [a, b] = [random64s(64, random), random64s(257, random)];
      const d = Buffer.byteLength(word);
      const padded = Buffer.concat([Buffer.from(word), Buffer.alloc(8)]);
      const x = (i) => BigInt(padded.readUInt32LE(4 * i));
      let sum = b[d];
      for (let i = 0; 4 * i < d; i += 2) sum += (a[i] + x(i + 1)) * (a[i + 1] + x(i));

      const batch = new Batch();
      batch.push(word);
      expect(new BatchHash(2 ** 20, randomSource(seed)).bucket(batch, 0)).toBe(
        Number((sum % 2n ** 64n) >> 44n),
      );
    },
  );
  fc.assert(property, { seed: 5 });
});
