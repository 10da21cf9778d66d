import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { drawFigure } from './plot.ts';

test.each([
  ['R&D <1>.txt', 'R&D <1>.txt'],
  [`"&amp;' ]]> </svg>`, `"&amp;' ]]> </svg>`],
  ['a\x1b\uffffb', 'a\\u001b\ufffdb'],
])('a figure of %j is XML, and the name stays text', (name, shown) => {
  const axis = { label: 'n' };
  const points = [1, 2].map((x) => ({ series: name, x, y: x }));
  const svg = drawFigure({ name: 'figure', title: name, x: axis, y: axis, points });

  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ attributes }) => texts.push(attributes['aria-label']));
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  expect(texts.filter((text) => text === shown)).toHaveLength(3); // label, title and legend
});

function drawn(points, more = {}) {
  const axis = { label: 'n' };
  return drawFigure({ name: 'figure', title: '', x: axis, y: axis, points, ...more });
}

test('no line joins real text to generated', () => {
  const points = [1, 2, 3, 4].map((x) => ({ series: 'A', x, y: x, generated: x > 2 }));
  const [lines] = /aria-label="line".*?<\/g>/s.exec(drawn(points));
  expect(lines.match(/d="M[\d.,]+L[\d.,]+"/g)).toHaveLength(2);
});

test('the legend tells of a series that another one covers', () => {
  const points = ['A', 'B', 'C'].map((series) => ({ series, x: 1, y: series === 'B' ? 2 : 1 }));
  expect(drawn(points).match(/\w lies under \w/g)).toEqual(['A lies under C']);
});

test('only the band is grey, however many series there are', () => {
  const points = [...'ABCDEFGHI'].map((series, y) => ({ series, x: 1, y }));
  const svg = drawn(points, { band: { label: 'chance', edges: [{ x: 1, low: 0, high: 1 }] } });
  expect(svg.match(/fill="#(\w\w?)\1\1"/g).filter((fill) => !fill.includes('#000'))).toEqual([
    'fill="#ddd"',
    'fill="#ddd"', // its key in the legend
  ]);
});
