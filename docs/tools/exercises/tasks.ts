/** What each exercise asks for. Every step of it is something that `wikisearch check` looks at. */

export interface Task {
  steps: string[];
  /** In Markdown: the formulas and imports that the steps need. */
  notes: string;
}

export const TASKS: Record<number, Task> = {
  2: {
    steps: [
      'Make `search` return the documents that hold the word: each once, in corpus order, as `{ id, title }`. If there is none, return `[]`.',
      'Leave the list and the build as they are.',
    ],
    notes: `Each item of the list already has its \`document\`. The class becomes an
\`Engine<Document[]>\`, and both types are imported for you.

After \`add('A', ['ice', 'ice'])\` and \`add('B', ['ice'])\`, \`search('ice')\` is
\`[{ id: 0, title: 'A' }, { id: 1, title: 'B' }]\`.`,
  },
  3: {
    steps: [
      'Keep one item `{ word, docs, next }` for each unique word, with new words at the tail.',
      '`docs` is a linked list of `{ document, next }`, newest first, with no document twice.',
      "Find a word by walking the list. Adding to a word must not walk that word's documents.",
      "`view` returns `{ kind: 'unique words', head }`.",
    ],
    notes: `Every list ends in \`null\`. After \`add('A', ['ice', 'ice'])\` and
\`add('B', ['snow', 'ice'])\`, the lists are these, and \`search('ice')\` still gives A before B:

\`\`\`text
head → ice → snow → null
        ↓     ↓
        B     B
        ↓
        A
\`\`\``,
  },
  4: {
    steps: [
      "Replace the one list with m = 128 chains. A word's bucket is its `String.hashCode`, as in Java, mod m.",
      'Double the table as soon as u/m reaches `maxLoad`, where u is the number of unique words. The constructor takes `options: TableOptions = {}`, and the default is 1.',
      'When it doubles, relink the items. Do not copy them.',
      "Apart from a doubling, adding or finding a word walks that word's chain and no other.",
      "`view` returns `{ kind: 'hash table', buckets }`, where an empty bucket is `null`.",
    ],
    notes: `Java's hash starts at h = 0, and takes each \`word.charCodeAt(i)\` in turn:

\`\`\`text
h = 31·h + word.charCodeAt(i), cut to a signed 32-bit integer
\`\`\`

In JavaScript, \`x | 0\` does the cutting. So h can be negative, but its bucket is from 0 to m − 1:
−1 mod 128 is 127, although \`-1 % 128\` is −1. For m a power of two, \`h & (m - 1)\` is h mod m.

| Word | h | Bucket of 128 |
| --- | --: | --: |
| ice | 104075 | 11 |
| search | −906336856 | 40 |

\`\`\`ts
import { maxLoadOf, type TableOptions } from '../shared/table-options.ts';
\`\`\`

\`maxLoadOf(options)\` is \`options.maxLoad\`, or its default.`,
  },
  5: {
    steps: [
      "Replace Java's hash with a function drawn from a universal family. H3 in plain `BigInt` will do.",
      'Draw a new function each time the table doubles, for the new m.',
      'Take the random bits from one `randomSource(options.seed)` for each engine, so that a seed makes a run repeatable.',
    ],
    notes: `A family is universal if any two different words share a bucket under about one in m of
its functions, or fewer. To draw a function from H3, take the prime p = 2⁶¹ − 1, and draw a from
1 to p − 1, and b and c from 0 to p − 1. The bucket of a word is then:

\`\`\`text
x = 1
for each i:  x = (x·c + word.charCodeAt(i)) mod p
bucket = ((a·x + b) mod p) mod m
\`\`\`

A \`number\` is rounded above 2⁵³, so compute with \`BigInt\`, as in \`2n ** 61n - 1n\`.
\`BigInt(7)\` and \`Number(7n)\` convert between the two.

\`\`\`ts
import { random64s, randomSource, type Random } from '../shared/random.ts';
\`\`\`

\`randomSource(options.seed)\` makes a \`Random\`: a function that gives 32 random bits at each call.
\`random64s(3, random)\` gives three random 64-bit \`BigInt\`s, and such a number mod p is as good as
uniform.`,
  },
  6: {
    steps: [
      'Keep the titles in an array that starts with 4 slots, and doubles when a title finds it full.',
      'Give each word `{ word, docs, count, next }`, where `docs` is an array of document numbers that starts with 1 slot and doubles likewise, and `count` slots are in use.',
      'Copy an array only when it is full, and never scan one to add to it.',
      "`view` returns `{ kind: 'look-up table', buckets, titles }`.",
    ],
    notes: `A document's number is its place among the titles, from 0. \`search\` still returns
\`{ id, title }\` for each document. You need no new import.

An array's \`length\` is its number of slots, used or not: \`new Array<number>(8)\` makes eight. So do
not \`push\`. A word in documents 0, 2 and 5 has \`docs\` = [0, 2, 5, unused] and \`count\` = 3.`,
  },
};
