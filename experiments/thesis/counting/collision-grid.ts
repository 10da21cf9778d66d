/** The collisions of several engines on each corpus, for a table and a figure. */
import { isGap } from '../../harness/cell.ts';
import type { Row } from '../../harness/experiment.ts';
import type { Column, Grid } from '../../harness/grid.ts';
import type { Run } from '../../harness/run.ts';
import type { Figure } from '../../harness/report/figure.ts';
import { COUNT_COLLISIONS, type TableCollisions } from './collisions-cell.ts';
import type { Way } from './published-way.ts';
import { threeWays } from './three-ways.ts';

/** Its points are against u: those by the text, and those counted the published way. */
export interface CollisionGrid extends Grid {
  publishedWayPoints: Grid['points'];
}

/** `more` adds columns that describe the table of the first engine. */
export async function collisionGrid(
  run: Run,
  columns: Column[],
  more: (table: TableCollisions, way: Way) => Row = () => ({}),
): Promise<CollisionGrid> {
  const grid: CollisionGrid = { rows: [], points: [], publishedWayPoints: [] };
  const engines = columns.map(({ engine }) => engine);
  const across = (cell: (column: Column, i: number) => number | undefined): Row =>
    Object.fromEntries(columns.map((column, i) => [column.name, cell(column, i)]));

  for (const corpus of await run.corpora()) {
    const { label, source, generated, file } = corpus;
    const counted = await run.cell(label, COUNT_COLLISIONS, {
      source,
      engines,
      seeds: run.method.seeds,
    });
    grid.rows.push(
      ...threeWays(
        corpus,
        counted,
        (tables, way) => ({
          ...more(tables[0][way], way),
          ...across((_, i) => tables[i][way].collisions),
        }),
        (fileIndex) => across(({ published }) => published?.[fileIndex]),
      ),
    );
    if (isGap(counted)) continue;

    for (const [i, { name: series, published }] of columns.entries()) {
      const { byText, publishedWay } = counted[i];
      const theirs = file && published?.[file - 1];
      grid.points.push({ series, x: byText.keys, y: byText.collisions, generated });
      grid.publishedWayPoints.push({
        series,
        x: byText.keys,
        y: publishedWay.collisions,
        generated,
      });
      if (theirs)
        grid.publishedWayPoints.push({ series, x: byText.keys, y: theirs, published: true });
    }
  }
  return grid;
}

/** The two figures of such a grid. */
export function collisionFigures(name: string, title: string, grid: CollisionGrid): Figure[] {
  const x = { label: 'u (unique words)', log: true };
  return [
    {
      name,
      title: `${title}, by the text`,
      x,
      y: { label: 'collisions, Σ C(b, 2)', log: true },
      points: grid.points,
    },
    {
      name: `${name}-published-way`,
      title: `${title}, counted the published way`,
      x,
      y: { label: 'collisions, Σ C(b − 1, 2)', log: true },
      points: grid.publishedWayPoints,
    },
  ];
}
