import { collisionFigures, collisionGrid } from './counting/collision-grid.ts';
import type { Experiment } from '../harness/experiment.ts';
import { againstWords, measureGrid, type Column } from '../harness/grid.ts';
import { PUBLISHED } from './published/figures.ts';
import { timed } from '../harness/report/values.ts';
import type { Series } from '../harness/course-files.ts';

function byLoad(published: Record<number, Series>, atLoadOne: Series): Column[] {
  const lower = [0.25, 0.5, 0.75].map((maxLoad): Column => ({
    name: `α = ${maxLoad}`,
    engine: { index: '4', maxLoad },
    published: published[maxLoad],
  }));
  return [...lower, { name: 'α = 1', engine: { index: '4' }, published: atLoadOne }];
}

export const loadFactor: Experiment = {
  name: 'load-factor',
  thesis: 'Figs 5.7, 5.8',
  shows: 'Collisions and build time of Index 4, by the load at which it doubles',

  async run(run) {
    const collisions = await collisionGrid(
      run,
      byLoad(PUBLISHED.collisionsByLoad, PUBLISHED.collisions.Java),
    );
    const columns = byLoad(PUBLISHED.buildByLoad, PUBLISHED.build[4]);
    const time = await measureGrid(run, await run.corpora(), columns, ({ build }) => timed(build));
    return {
      tables: [
        {
          title: 'Collisions',
          note: 'Twice the buckets halve the collisions. The published count falls nearly fourfold instead, because it sees only chains of three or more.',
          rows: collisions.rows,
        },
        {
          title: 'Build time',
          note: 'Chains are short at any of these loads, so the threshold moves the time little, in Node as in Java.',
          rows: time.rows,
        },
      ],
      figures: [
        ...collisionFigures('load-factor-collisions', 'Collisions by maximum load', collisions),
        againstWords('load-factor-time', 'Build time by maximum load', 'time (ms)', time),
      ],
    };
  },
};
