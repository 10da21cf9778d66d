/** What each exercise asks for. Every step of it is something that `wikisearch check` looks at. */

import type { Exercise } from '../stages.ts';

export interface Task {
  steps: string[];
  /** In Markdown: the formulas and imports that the steps need. */
  notes: string;
}

export const TASKS: Record<Exercise, Task> = {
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
      'Copy an array only when it is full, and never scan one to add to it. Keep no object for a posting.',
      "`view` returns `{ kind: 'look-up table', buckets, titles }`.",
    ],
    notes: `A document's number is its place among the titles, from 0. \`search\` still returns
\`{ id, title }\` for each document. You need no new import.

An array's \`length\` is its number of slots, used or not: \`new Array<number>(8)\` makes eight. So do
not \`push\`. A word in documents 0, 2 and 5 has \`docs\` = [0, 2, 5, unused] and \`count\` = 3.`,
  },
  boolean: {
    steps: [
      'Add `all(words)`, the documents that hold every word, and `any(words)`, those that hold at least one.',
      'Both give documents as `search` does. No words give no documents.',
      'An AND of a rare and a common word must not read all of the common list: gallop through it.',
    ],
    notes: `\`words\` is an array of strings. It can hold a word twice, or a word that no document has.

To gallop to the number x, look 1, 2, 4, 8, … slots further each time, until you see x or more, or
the list ends. Then do a binary search in the last jump. The next gallop starts where this one ended.`,
  },
  phrases: {
    steps: [
      "Keep each word's positions in each of its documents. The first word of a document has position 0.",
      'Add `phrase(words)`, the documents in which the words stand side by side, in that order.',
      'It gives documents as `search` does, and looks at none that lacks all of the words. No words give no documents.',
    ],
    notes: `A phrase starts at position s if its word number i stands at s + i, for every i. A word can
be in the phrase twice, as in \`['to', 'be', 'or', 'not', 'to', 'be']\`.`,
  },
  gaps: {
    steps: [
      "Store a word's documents as the gaps between them, in the 7-bit code, and in no other way. Count the first gap from −1.",
      '`search` gives the same answers as before.',
      'Add `bytes(word)`, the bytes of the stored list that are in use, as a `Uint8Array` or an array. An absent word has none.',
    ],
    notes: `Cut a number into parts of 7 bits, the lowest first. Each part gets a byte, and you add 128 to
every byte but the last.

| Documents | Gaps | Bytes |
| --- | --- | --- |
| 0, 2, 3 | 1, 2, 1 | 1, 2, 1 |
| 10, 310 | 11, 300 | 11, 172, 2 |

Keep each word's newest document beside its bytes, or every \`add\` would have to read them all.`,
  },
  trie: {
    steps: [
      'Replace the hash table with a trie: a tree in which the path to a word spells it.',
      'Add `prefix(letters)`, the documents that hold a word which starts so, as `search` gives documents.',
      'Add `complete(letters, k)`, the first k such words: those in the most documents first, and ties by `<`.',
      'Both count the word that is just those letters, and visit only the nodes below them.',
    ],
    notes: `\`for (const letter of word)\` takes a word by code points, so an emoji is one letter. \`letters\`
can be empty, and every word starts with that.

\`sort()\` with no argument sorts numbers as text, so that 10 comes before 2.`,
  },
  spelling: {
    steps: [
      'Add `near(word, edits)`, the words that are at most so many edits away, the word itself included.',
      'An edit inserts, deletes or replaces a code point, or swaps two neighbours. No letter is edited twice.',
      'The nearest words come first, then those in the most documents, and ties go by `<`.',
      'Walk the trie with one row of the edit table for each node, and give up where no cell is within `edits`.',
    ],
    notes: `This step needs a trie. Let t be the letters of the typed word, \`[...word]\`. The root's row is
0, 1, 2, …, up to their number. Below a node with the row \`above\`, the node of a letter c has:

\`\`\`text
row[0] = above[0] + 1
row[j] = the smallest of  above[j] + 1,  row[j − 1] + 1,
                          above[j − 1] + (0 if c is t[j − 1], else 1),
                          twoAbove[j − 2] + 1, if c is t[j − 2] and the letter before c is t[j − 1]
\`\`\`

The last cell of a row is the distance of the word that ends at its node.`,
  },
  ranking: {
    steps: [
      'Keep how often each word occurs in each of its documents, and the length of each document.',
      'Add `rank(words, k)`, the k best documents by BM25, each as `{ id, title, score }`.',
      'The best comes first, and of two with one score the earlier. A document with none of the words is not listed.',
      'Keep the best k in a heap, and read no length of a document that has none of the words.',
    ],
    notes: `A document's score is a sum over \`words\`, in which a repeated word counts each time. If a word
is in dₓ of the d documents, and f times in this one, it adds:

\`\`\`text
ln(1 + (d − dₓ + 0.5) / (dₓ + 0.5)) · 2.2 · f / (f + 1.2 · (0.25 + 0.75 · length / average length))
\`\`\`

A length counts every word, repeats too. In JavaScript, ln is \`Math.log\`.`,
  },
};
