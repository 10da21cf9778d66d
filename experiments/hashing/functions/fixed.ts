/** Hash functions with no seed. Each gives 32 bits, of which a table takes the lowest. */

/** FNV-1a, by Fowler, Noll and Vo: for each byte of UTF-8, xor and then multiply. */
export function fnv1a(word: string): number {
  let h = 0x811c9dc5;
  for (const byte of Buffer.from(word)) h = Math.imul(h ^ byte, 0x01000193);
  return h >>> 0;
}

/** shdown's jjhash: like FNV-1a, but on four bytes at a time, and with a final mix. */
export function jjhash(word: string): number {
  const length = Buffer.byteLength(word);
  const padded = Buffer.from(`${word}\0\0\0`);
  let a = 2n ** 32n;
  for (let at = 0; at < length; at += 4) {
    a = BigInt.asUintN(64, (a ^ BigInt(padded.readUInt32LE(at))) * 2752750471n);
  }
  a ^= a >> 16n;
  a ^= a >> 8n;
  return Number(BigInt.asUintN(32, a));
}

/** The sum of the characters. It is bad on purpose: a test that passes it proves nothing. */
export function characterSum(word: string): number {
  let sum = 0;
  for (let i = 0; i < word.length; i++) sum = (sum + word.charCodeAt(i)) >>> 0;
  return sum;
}
