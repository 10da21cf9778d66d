/** Plot's own legends are HTML, so this one is made of marks, and stays inside the SVG. */
import * as Plot from '@observablehq/plot';
import { printable } from '../../../shared/terminal/text.ts';
import type { Figure, Point } from './figure.ts';
import { GREYS, type Pen } from './pens.ts';

export function legend({ points, band, baseline }: Figure, pens: Map<string, Pen>): Plot.Markish {
  const keys = [...pens].map(([name, { colour, symbol }]) => ({
    name,
    draw: (at: Plot.DotOptions) => Plot.dot([0], { ...at, symbol, r: 4.5, fill: colour }),
  }));
  const strip = (name: string, fill: string, height: number): (typeof keys)[number] => ({
    name,
    draw: (at) => Plot.dot([0], { ...at, symbol: rectangle(height), fill }),
  });
  if (band) keys.push(strip(band.label, GREYS.band, 12));
  if (baseline) keys.push(strip(baseline.label, GREYS.baseline, 2));

  const remarks = [
    points.some((p) => p.generated && !p.published) && 'hollow: generated corpus',
    points.some((p) => p.range) && 'bar: least to most',
    points.some((p) => p.published) && 'dashed, ×: published (Java)',
    points.some((p) => p.theory) && 'dotted: theory',
    ...hidden(points, [...pens.keys()]),
  ].filter((remark) => typeof remark === 'string');
  const row = (i: number, dx: number) =>
    ({ frameAnchor: 'top-right', dx, dy: 6 + 20 * i }) as const;
  const label = (text: string, i: number, dx: number): Plot.Markish =>
    Plot.text([printable(text)], { ...row(i, dx), textAnchor: 'start', lineAnchor: 'middle' });

  return [
    keys.map(({ name, draw }, i) => [draw(row(i, 24)), label(name, i, 36)]),
    remarks.map((remark, i) => label(remark, keys.length + i + 0.5, 18)),
  ];
}

function rectangle(height: number): Plot.SymbolType {
  return {
    draw: (path: { rect(...box: number[]): void }) => path.rect(-8, -height / 2, 16, height),
  };
}

/** A series with the very points of a later one is drawn over, and would seem to be missing. */
function hidden(points: Point[], names: string[]): string[] {
  const measured = points.filter((p) => !p.published && !p.theory);
  const lines = names.map((name) =>
    measured.flatMap(({ series, x, y }) => (series === name ? [x, y] : [])).join(),
  );
  return lines.flatMap((line, i) => {
    const top = lines.lastIndexOf(line);
    return line !== '' && top > i ? [`${names[i]} lies under ${names[top]}`] : [];
  });
}
