/** Wrong solutions of the steps, in the form of `wrong-solutions.ts`: one for each thing that the checker says. */
import { atStartOf, members, ours, withMethods } from './solution.ts';
import type { Wrong } from './wrong-solutions.ts';

// prettier-ignore
export const WRONG_STEPS: Record<string, Wrong[]> = {
  'all()': [
    ['no such method', 'boolean', ours(6), /has no method all/],
    ['an absent word that is left out', 'boolean', ours('boolean', atStartOf('all', 'words = words.filter((w) => this.find(w))')), /must make the answer empty/],
    ['words that are sorted in place', 'boolean', ours('boolean', atStartOf('all', 'words.sort()')), /the caller's/],
    ['an endless loop', 'boolean', ours('boolean', atStartOf('all', 'while (words.length === 3);')), /all\(\[.*endless loop\? \(.*engine.ts:\d+\)/],
  ],
  'any()': [
    ['numbers sorted as text', 'boolean', withMethods('any = (words) => this.named([...new Set(words.flatMap(this.list))].sort())'), /sorted as text/],
    ['one array for all answers', 'boolean', ours('boolean', members('out = []'), ['return this.documentsIn(this.listsOf(words).reduce(union));', 'this.out.splice(0, Infinity, ...this.documentsIn(this.listsOf(words).reduce(union))); return this.out;']), /array of its own/],
  ],
  'cost of an AND': [
    ['a search through a typed array', 'boolean', withMethods(`#typed = new Map(); all(words) { const [first, ...rest] = words.map(this.list).sort((a, b) => a.length - b.length);
      for (const ids of rest) if (!this.#typed.has(ids)) this.#typed.set(ids, new Int32Array(ids));
      return first.filter((id) => rest.every((ids) => this.#typed.get(ids).includes(id))); }`), /gallops/],
  ],
  'cost of a phrase': [
    ['the text read again', 'phrases', withMethods('phrase = (words) => this.list(words[0]).filter((id) => this.texts[id].join(" ").includes(words.join(" ")))'), /rest of the text/],
  ],
  'bytes()': [
    ['a view of the stored bytes', 'gaps', ours('gaps', ['slice(0, this.used)', 'subarray(0, this.used)']), /its answer is changed.*kept what/],
  ],
  'no list of document numbers': [
    ['numbers in a #private field', 'gaps', ours('gaps', members('#also = []'), ['item.newest = document;', '$& this.#also.push(document);']), /no second list/],
    ['numbers that a search has decoded', 'gaps', ours('gaps', members('seen = []'), atStartOf('search', 'this.seen.push(this.find(word)?.gaps.numbers())')), /after a search/],
  ],
  'cost of skipping': [
    ['no pointers', 'skips', ours('skips', ['?? 32', '?? 1e9']), /without decoding/],
  ],
  'save() and load()': [
    ['a last run that is never written', 'segments', ours('segments', [/(save\(\): void \{\s+)this.flush\(\);/, '$1']), /after save\(\) and load\(\)/],
  ],
  'cost of adding with a storage': [
    ['a walk through the table after each document', 'segments', ours('segments', atStartOf('add', 'if (this.maxPostings < Infinity) for (const head of this.buckets);')), /about the same/],
  ],
  'cost of the merge': [
    ['runs that are left behind', 'segments', ours('segments', ['run.remove();', ';']), /none of the runs/],
  ],
  'bytes read by a search': [
    ['all titles read at once', 'segments', ours('segments', atStartOf('load', 'for (let i = 0; i < this.storedTitles.length; i++) this.storedTitles.get(i)')), /its titles/],
  ],
  'cost of a prefix': [
    ['the answer so far copied for each word', 'trie', ours('trie', atStartOf('prefix', 'this.itemsBelow(letters).reduce((all, { docs }) => all.concat(docs), [])')), /documents so far/],
  ],
  'complete()': [
    ['ties by locale', 'trie', ours('trie', ['(a.word < b.word ? -1 : 1)', 'a.word.localeCompare(b.word)']), /localeCompare/],
    ['a cache that ignores k', 'trie', ours('trie', members('kept = new Map()'), atStartOf('add', 'this.kept.clear()'), atStartOf('complete', 'k = this.kept.get(letters) ?? k; this.kept.set(letters, k)')), /then +complete.*right alone/],
  ],
  'cost of ranking': [
    ['the lengths summed for each query', 'ranking', ours('ranking', atStartOf('rank', 'this.n = Uint32Array.from(this.lengths).reduce((a, b) => a + b, 0)')), /sum of the lengths/],
  ],
  'all methods': [
    ['a wrong method of an engine that is held to no step', undefined, withMethods('phrase = () => []'), /phrase\(/],
  ],
  'every length of a list': [
    ['a pointer to the last posting that is taken for the end', 'skips', ours('skips', ['this.offset = skip.offset;', '$& if (this.offset === gaps.size) return Infinity;']), /all\(\["w\d+","long"/],
  ],
  'many calls': [
    ['marks in 16 bits', undefined, withMethods(`marks = new Uint16Array(9); call = 0; any(words) { this.call++;
      return this.named(words.flatMap(this.list).filter((id) => this.marks[id] !== this.call && (this.marks[id] = this.call))); }`), /65,544 calls/],
  ],
  'many documents': [
    ['a long list that is spread into a call', 'boolean', ours('boolean', atStartOf('documentsIn', '[].push(...docs)')), /Use a loop/],
  ],
};
