/** Words that all have the same hash in Java (thesis §8.2). It runs in a browser too. */

/**
 * "an" and "c0" both hash to 3117, and Java's hash of a string depends only on the hashes and
 * lengths of its parts. So the 2ᵏ ways to string k of them together all collide.
 */
export function* collidingWords(count: number): Generator<string> {
  const k = Math.max(1, Math.ceil(Math.log2(count)));
  for (let i = 0; i < count; i++) {
    yield i
      .toString(2)
      .padStart(k, '0')
      .replace(/./g, (bit) => (bit === '0' ? 'an' : 'c0'));
  }
}
