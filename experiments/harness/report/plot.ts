/** Draws a figure as SVG, with Observable Plot. */
import * as Plot from '@observablehq/plot';
import { DOMParser } from 'linkedom';
import { printable } from '../../../shared/terminal/text.ts';
import type { Axis, Figure, Point } from './figure.ts';
import { legend } from './legend.ts';
import { choosePens, GREYS, type Pen } from './pens.ts';

const DASHES = { published: '6 4', theory: '1.5 3' };
const LEGEND_WIDTH = 210;
const NOT_IN_XML = /[\ufffe\uffff]/g;

export function drawFigure(figure: Figure): string {
  const { title, x, y, band, baseline } = figure;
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
      points.flatMap((p) => p.range ?? p.y),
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
      band &&
        Plot.areaY(band.edges, { x: 'x', y1: 'low', y2: 'high', fill: GREYS.band, clip: true }),
      baseline && Plot.ruleY([baseline.y], { stroke: GREYS.baseline, strokeWidth: 2 }),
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
    // A line from real to generated text would show a change of text as a change of slope.
    through(measured, { z: (p: Point) => Boolean(p.generated) }),
    Plot.ruleX(
      measured.filter((p) => p.range),
      { x: 'x', y1: (p) => p.range[0], y2: (p) => p.range[1], stroke: colour, clip: true },
    ),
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
