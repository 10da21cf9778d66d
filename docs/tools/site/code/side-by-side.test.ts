import { decodeHTML } from 'entities';
import { expect, test } from 'vitest';
import { sourcesOf } from '../../sources.ts';
import { STAGES } from '../../stages.ts';
import { sideBySide } from './side-by-side.ts';

/** Tokens of five characters, whose edges fall anywhere in the words that are marked. */
function tokensOf(stage) {
  const cut = (line) => (line.match(/.{1,5}/g) ?? []).map((text) => [text, 'keyword']);
  const linesOf = (text) => text.trimEnd().split('\n').map(cut);
  return Object.fromEntries([...sourcesOf(stage)].map(([name, text]) => [name, linesOf(text)]));
}

function shown(files, side) {
  const textOf = ({ html }) => `${decodeHTML(html.replace(/<.*?>/g, ''))}\n`;
  const cellsOf = ({ blocks }) => blocks.flatMap((block) => block[side]).filter(Boolean);
  const texts = files.map((file) => [file.name, cellsOf(file).map(textOf).join('')]);
  return new Map(texts.filter(([, text]) => text !== ''));
}

test.each(STAGES.map((from, i) => [from, STAGES[(i * 5 + 4) % STAGES.length]]))(
  'from %s to %s, each side has every line of its engine',
  (from, to) => {
    const files = sideBySide(tokensOf(from), tokensOf(to));
    expect(shown(files, 'left')).toEqual(sourcesOf(from));
    expect(shown(files, 'right')).toEqual(sourcesOf(to));
  },
);

test('a changed word is marked, and the line keeps its colours', () => {
  const file = (name) => ({ 'a.ts': [[['let', 'keyword'], [` ${name} = x < y;`]]] });
  const [{ added, removed, blocks }] = sideBySide(file('a'), file('b'));
  expect([added, removed]).toEqual([1, 1]);
  expect(blocks[0].right).toEqual([
    { number: 1, html: '<span class="keyword">let</span> <mark>b</mark> = x &#60; y;' },
  ]);
});
