/** Draws a figure as SVG, with Observable Plot. */
import * as Plot from '@observablehq/plot';
import { DOMParser } from 'linkedom';
import { printable } from '../../../shared/terminal/text.ts';
import type { Axis, Figure, Point } from './figure.ts';

/** Okabe and Ito's colours, which colour-blind readers can tell apart, each with a shape. */
const PENS = [
  { colour: '#e69f00', symbol: 'triangle' },
  { colour: '#56b4e9', symbol: 'square' },
  { colour: '#cc79a7', symbol: 'diamond' },
  { colour: '#d55e00', symbol: 'circle' },
  { colour: '#0072b2', symbol: 'cross' },
  { colour: '#009e73', symbol: 'star' },
  { colour: '#000000', symbol: 'wye' },
  { colour: '#888888', symbol: 'square' },
  { colour: '#6b3fa0', symbol: 'triangle' },
] as const;
type Pen = (typeof PENS)[number];

/** A version keeps its pen in every figure, and a hash function that of its version. */
const OWNERS = [
  ['Index 1', 'H4'],
  ['Index 2', 'H5'],
  ['Index 3'],
  ['Index 4', 'Java'],
  ['Index 5', 'H3'],
  ['Index 6'],
  ['Packed'],
];

const DASHES = { published: '6 4', theory: '1.5 3' };
const LEGEND_WIDTH = 210;
const NOT_IN_XML = /[\ufffe\uffff]/g;

export function drawFigure(figure: Figure): string {
  const { title, x, y, band } = figure;
  const points = figure.points.filter((p) => fits(p.x, x) && fits(p.y, y));
  const pens = choosePens([...new Set(points.map(({ series }) => series))]);

  const svg = Plot.plot({
    // A document of HTML would leave & and < bare in attributes, which XML forbids.
    document: new DOMParser().parseFromString('<svg/>', 'image/svg+xml') as unknown as Document,
    width: 860,
    height: 440,
    marginTop: 40,
    marginRight: LEGEND_WIDTH,
    marginBottom: 48,
    marginLeft: 84,
    x: scale(
      x,
      points.map((p) => p.x),
    ),
    y: scale(
      y,
      points.map((p) => p.y),
    ),
    ariaLabel: printable(title),
    marks: [
      Plot.text([printable(title)], {
        frameAnchor: 'top-left',
        dx: -76,
        dy: -30,
        fontSize: 15,
        fontWeight: 'bold',
      }),
      band && Plot.areaY(band.edges, { x: 'x', y1: 'low', y2: 'high', fill: '#ddd', clip: true }),
      [...pens].map(([name, pen]) =>
        seriesMarks(
          points.filter(({ series }) => series === name),
          pen,
        ),
      ),
      legend(figure, pens),
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background: white; color: #222; font-size: 12px');
  return `${svg.outerHTML.replace(NOT_IN_XML, '\ufffd')}\n`;
}

function fits(value: number, { log }: Axis): boolean {
  return Number.isFinite(value) && (!log || value > 0);
}

function scale({ label, log, range }: Axis, values: number[]): Plot.ScaleOptions {
  const common = {
    label,
    domain: range,
    grid: true,
    labelAnchor: 'center',
    labelArrow: 'none',
    inset: 8,
  } as const;
  return log
    ? {
        ...common,
        type: 'log',
        ticks: logTicks(values),
        tickFormat: (tick) => tick.toLocaleString('en', { maximumSignificantDigits: 3 }),
      }
    : common;
}

/** Round values, as few as will do: Plot's own labels run into each other. */
function logTicks(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const powers = Array.from({ length: 24 }, (_, i) => 10 ** (i - 12));
  const choices = [[1], [1, 3], [1, 2, 5], [1, 1.5, 2, 3, 5, 7]].map((steps) =>
    powers
      .flatMap((power) => steps.map((step) => step * power))
      .filter((tick) => least <= tick && tick <= most),
  );
  return (
    choices.find((ticks) => ticks.length >= 4) ??
    (choices[3].length > 0 ? choices[3] : values.slice(0, 1))
  );
}

function choosePens(names: string[]): Map<string, Pen> {
  const owned = (name: string): Pen | undefined =>
    PENS[OWNERS.findIndex((owners) => owners.includes(name))];
  const spare = PENS.filter((pen) => !names.some((name) => owned(name) === pen));
  return new Map(names.map((name) => [name, owned(name) ?? spare.shift() ?? PENS[0]]));
}

function seriesMarks(points: Point[], { colour, symbol }: Pen): Plot.Markish {
  const line = { x: 'x', y: 'y', sort: 'x', stroke: colour, clip: true };
  const dot = { x: 'x', y: 'y', symbol, r: 3.5, stroke: colour, clip: true };
  const measured = points.filter((p) => !p.published && !p.theory);
  const published = points.filter((p) => p.published);
  const through = (some: Point[], style: Plot.LineOptions): Plot.Markish =>
    some.length > 0 ? Plot.line(some, { ...line, ...style }) : null;
  return [
    through(published, { strokeDasharray: DASHES.published, strokeWidth: 1 }),
    Plot.dot(published, { ...dot, symbol: 'times', r: 2.5, strokeWidth: 1 }),
    through(
      points.filter((p) => p.theory),
      { strokeDasharray: DASHES.theory },
    ),
    through(measured, {}),
    Plot.dot(
      measured.filter((p) => !p.generated),
      { ...dot, fill: colour },
    ),
    Plot.dot(
      measured.filter((p) => p.generated),
      { ...dot, fill: 'white' },
    ),
  ];
}

/** Plot's own legends are HTML, so this one is made of marks, and stays inside the SVG. */
function legend({ points, band }: Figure, pens: Map<string, Pen>): Plot.Markish {
  const remarks = [
    points.some((p) => p.generated) && 'hollow: generated corpus',
    points.some((p) => p.published) && 'dashed, ×: published (Java)',
    points.some((p) => p.theory) && 'dotted: theory',
    band && `grey: ${band.label}`,
  ].filter((remark) => typeof remark === 'string');
  const row = (i: number, dx: number) =>
    ({ frameAnchor: 'top-right', dx, dy: 6 + 20 * i }) as const;
  const label = (text: string, i: number, dx: number): Plot.Markish =>
    Plot.text([printable(text)], { ...row(i, dx), textAnchor: 'start', lineAnchor: 'middle' });

  return [
    [...pens].map(([name, { colour, symbol }], i) => [
      Plot.dot([0], { ...row(i, 24), symbol, r: 4.5, fill: colour }),
      label(name, i, 36),
    ]),
    remarks.map((remark, i) => label(remark, pens.size + i + 0.5, 18)),
  ];
}
