/** What each exercise asks for. Every line of it is something that `wikisearch check` looks at. */

export const TASKS: Record<number, string[]> = {
  2: [
    'Make `search` return the documents that hold the word: each once, in corpus order, as `{ id, title }`.',
    'Leave the list and the build as they are.',
  ],
  3: [
    'Keep one item `{ word, docs, next }` for each unique word, with new words at the tail.',
    '`docs` is a linked list of `{ document, next }`, newest first, with no document twice.',
    "`view` returns `{ kind: 'unique words', head }`.",
  ],
  4: [
    "Replace the one list with 128 chains. A word's bucket is its `String.hashCode`, as in Java, mod m.",
    'Double the table when u/m reaches `maxLoad`. The constructor takes `options: TableOptions = {}`, and the default is 1.',
    'When it doubles, relink the items. Do not copy them.',
    "`view` returns `{ kind: 'hash table', buckets }`, where an empty bucket is `null`.",
  ],
  5: [
    "Replace Java's hash with a function drawn from a universal family. H3 in plain `BigInt` will do.",
    'Draw a new function each time the table doubles.',
    'Take the random bits from `randomSource(options.seed)` in `../shared/random.ts`, so that a seed makes a run repeatable.',
  ],
  6: [
    'Keep the titles in an array that starts with 4 slots and doubles when it is full.',
    'Give each word `{ word, docs, count, next }`, where `docs` is an array of document numbers that starts with 1 slot and doubles, and `count` slots are in use.',
    "`view` returns `{ kind: 'look-up table', buckets, titles }`.",
  ],
};
