import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { engineClassOf } from './engine-class.ts';

const among = (exports, version?) =>
  engineClassOf({ exports, attempt: (action) => action() }, version);

class Mine {
  titles = [];
  add(title) {
    this.titles.push(title);
  }
  search() {
    return this.titles.map((title, id) => ({ id, title }));
  }
}
class Arrows {
  add = () => {};
  search = () => [];
}
class Chain {
  search() {}
}
class Trie {
  add() {}
  search() {}
}
class Needy {
  constructor({ word }) {
    this.word = word.trim();
  }
  find() {}
}
class Better extends Mine {}
const hash = () => expect.unreachable();

test.each([
  ['a renamed class with no view', { Mine, hash }, Mine],
  ['arrow functions', { Arrows, Chain, Needy }, Arrows],
  ['a default export', { default: Arrows, Mine }, Arrows],
  ['a default export that holds it', { default: { Chain, Mine } }, Mine],
  ['a class with two names', { A: Mine, B: Mine }, Mine],
  ['a helper with a search', { Chain, Mine }, Mine],
  ['a helper with an add and a search', { Trie, Mine }, Mine],
  ['a class beside its base', { Better, Mine }, Better],
  ["the version's name, right or wrong", { Index4: Trie, Mine }, Trie],
])('finds %s', (_, exports, Engine) => {
  expect(among(exports, 4)).toBe(Engine);
});

test('says what each class lacks', () => {
  expect(() => among({ Chain, Needy })).toThrow(/; Chain has no add; Needy cannot be made/);
  expect(() => among({ hash })).toThrow('exports no class with an add and a search method');
});

test('does not guess between two engines', () => {
  const Twin = runInNewContext(`(${String(Mine).replace('Mine', 'Twin')})`);
  expect(() => among({ Mine, Twin })).toThrow('exports Mine and Twin; make the engine its default');
});
