import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PAGE_BYTES, Pool } from './pool.ts';
import { Postings } from './postings.ts';
import { Records } from './records.ts';

/** A pool that is full up to 100 bytes before this address. Its full pages share their memory. */
function poolFilledTo(address) {
  const fullPages = Array(address / PAGE_BYTES - 1).fill(new Uint8Array(PAGE_BYTES));
  return new Pool([...fullPages, new Uint8Array(PAGE_BYTES - 100)]);
}

function storedAndRead(documents, pool) {
  const records = new Records();
  const postings = new Postings(records, undefined, pool);
  const [a, b] = [records.add(), records.add()];
  for (const document of documents) postings.addAll(Int32Array.of(a, b, a), 3, document);
  const read = new Int32Array(postings.count(a));
  postings.read(a, read);
  return [...read];
}

test('a list keeps gaps of one to four bytes', () => {
  const document = fc.oneof(...[300, 2 ** 15, 2 ** 22, 2 ** 26 - 1].map((most) => fc.nat(most)));
  const property = fc.property(
    fc.uniqueArray(document, { minLength: 1, maxLength: 400, size: 'max' }),
    (documents) => {
      documents.sort((a, b) => a - b);
      expect(storedAndRead(documents, new Pool())).toEqual(documents);
    },
  );
  fc.assert(property, { seed: 7 });
});

const many = Array.from({ length: 2000 }, (_, i) => 3 * i);

test('a list can cross the address 2³¹', () => {
  expect(storedAndRead(many, poolFilledTo(2 ** 31))).toEqual(many);
});

test('the pool is usable up to 2³², and then refuses instead of wrapping around', () => {
  expect(storedAndRead(many, poolFilledTo(2 ** 32 - PAGE_BYTES))).toEqual(many);
  expect(() => storedAndRead(many, poolFilledTo(2 ** 32))).toThrow(/at most 4,294,967,296 bytes/);
});
