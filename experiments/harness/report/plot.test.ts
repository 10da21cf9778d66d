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
