import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wordsOf } from './words.ts';

const natural = (text) => wordsOf(text, 'natural');

test.each([
  ['istanbul', 'İstanbul ISTANBUL ıstanbul i\u0307stanbul'],
  ['cafe', 'café CAFÉ cafe\u0301'],
  ['soster', 'søster SØSTER'],
  ['lodz', 'Łódź'],
  ['viet', 'Việt'],
  ['aesop', 'Æsop ǣsop'],
  ['strasse', 'Straße STRAẞE'],
  ['hawaii', 'Hawaiʻi'],
  ['gpu', 'ＧＰＵ 𝐆𝐏𝐔'],
  ['h2o', 'H₂O'],
  ['office', 'oﬃce of\u00adfice of\u200dfi\u200cce of\u2060fice'],
  ['1948', '١٩٤٨ ۱۹۴۸ १९४८ １９４８ 𝟙𝟡𝟜𝟠'],
  ['κοσμοσ', 'κόσμος ΚΟΣΜΟΣ'],
  ['елка', 'Ёлка е\u0301лка'],
  ['שלום', 'שָׁלוֹם'],
  ['كتاب', 'كِتَابٌ كتـــاب کتاب'],
  ['احمد', 'أَحْمَد'],
  ['ガ', 'ｶﾞ カ\u3099'],
  ['人', '⼈'],
])('%s finds %s', (word, spellings) => {
  for (const spelling of [word, ...spellings.split(' ')]) expect(natural(spelling)).toEqual([word]);
});

test.each(['कल काल कुल', 'мой мои', 'її іі', 'か が', 'ปา ป่า ป้า', '가 각'])(
  'the marks that change a word keep %s apart',
  (words) => {
    const cuts = words.split(' ').map((word) => natural(word).join(' '));
    expect(new Set(cuts).size).toBe(cuts.length);
  },
);

test.each([
  ['(Catalan: baker’s bakerʼs 10\u00a0km', 'catalan baker s baker s 10 km'],
  ['1½ 5㎞ Java™ a\u200bb ❤️', '1 1 2 5 km java a b'],
  ['हिन्दी भाषा', 'हिन्दी भाषा'],
  ['北京市', '北 北京 京 京市 市'],
  ['用GPU算，2008年', '用 gpu 算 2008 年'],
  ['𠮷野家', '𠮷 𠮷野 野 野家 家'],
  ['東京タワー', '東 東京 京 京タ タ タワ ワ ワー ー'],
  ['서울은', '서 서울 울 울은 은'],
  ['ที่\u200bนี่', 'ที่ ที่นี่ นี่'],
])('%s is cut into %s', (text, words) => {
  expect(natural(text).join(' ')).toBe(words);
});

const awkward = fc.oneof(
  fc.constantFrom(...'aZ9 .=<ΣİıиіガｶﾞⅫ½™\ufdfa北京𠮷ท가ᄀ\u1161\u11a8\u0e35\u0e33\u093e'),
  fc.constantFrom(...'\u00ad\u00a0\u00b4\u0301\u0306\u0308\u0338\u0345\u0654\u200b\u200d\u3099'),
  fc.string({ unit: 'binary', maxLength: 1 }),
);
const texts = fc.string({ unit: awkward, maxLength: 12, size: 'max' });
const RUNS = { seed: 11, numRuns: 1000 };

test('what stands beyond an ASCII separator never changes a word', () => {
  const property = fc.property(texts, fc.constantFrom(..." \n.'=<^"), texts, (a, separator, b) => {
    expect(natural(a + separator + b)).toEqual([...natural(a), ...natural(b)]);
  });
  fc.assert(property, RUNS);
});

test('a word holds no separator, and a search for it finds it', () => {
  const property = fc.property(texts, (text) => {
    for (const word of natural(text)) {
      expect(word).toMatch(/^[a-z0-9\P{ASCII}]+$/u);
      expect(natural(word)).toContain(word);
    }
  });
  fc.assert(property, RUNS);
});

test('the words of any piece of a sentence stand in a row among those of the whole', () => {
  const sentence = [...'北京市の東京タワー、서울은𠮷野家'];
  for (let start = 0; start < sentence.length; start++) {
    for (let end = start + 2; end <= sentence.length; end++) {
      const piece = natural(sentence.slice(start, end).join(''));
      expect(` ${natural(sentence.join('')).join(' ')} `).toContain(` ${piece.join(' ')} `);
    }
  }
});

test('long runs of marks and of characters overflow nothing', () => {
  expect(natural(`क${'\u093e'.repeat(1e6)} ${'\u0301'.repeat(1e4)}`)).toHaveLength(1);
  expect(natural('北'.repeat(2e4))).toHaveLength(4e4 - 1);
});

test('the rule stays as it is, on every Node, since saved indexes depend on it', () => {
  // Stretches of Unicode that have had no free place for many years.
  const blocks = [
    [0x0000, 0x0377], [0x03a3, 0x052f], [0x0591, 0x05c7], [0x0620, 0x06ff], [0x0900, 0x097f],
    [0x0e01, 0x0e3a], [0x1e00, 0x1f15], [0x2000, 0x2064], [0x2100, 0x218b], [0x3000, 0x303f],
    [0x3041, 0x3096], [0x3099, 0x30ff], [0x4e00, 0x4eff], [0xac00, 0xacff], [0xff01, 0xffbe],
  ]; // prettier-ignore
  const digest = createHash('sha256');
  for (const [first, last] of blocks) {
    for (let code = first; code <= last; code++) {
      digest.update(`${natural(`a${String.fromCodePoint(code).repeat(2)}a`)}\n`);
    }
  }
  expect(digest.digest('hex').slice(0, 16)).toBe('7388f677fa4bec74');
});
