import { collisionFigures, collisionGrid } from './counting/collision-grid.ts';
import type { Experiment } from '../harness/experiment.ts';
import { againstWords, everyGuest, measureGrid, type Column } from '../harness/grid.ts';
import { PUBLISHED } from './published/figures.ts';
import { timed } from '../harness/report/values.ts';
import type { Series } from '../harness/course-files.ts';
import type { Run } from '../harness/run.ts';

const LOWER_LOADS = [0.25, 0.5, 0.75];

/** Index 4 at each load, and then each learner's engine. */
function byLoad(run: Run, published: Record<number, Series>, atLoadOne: Series): Column[] {
  const lower = LOWER_LOADS.map((maxLoad): Column => ({
    name: `α = ${maxLoad}`,
    engine: { index: '4', maxLoad },
    published: published[maxLoad],
  }));
  const learners = everyGuest(run).flatMap(({ name, engine }) =>
    [...LOWER_LOADS, 1].map((maxLoad) => ({
      name: `${name}, α = ${maxLoad}`,
      engine: { ...engine, maxLoad },
    })),
  );
  return [...lower, { name: 'α = 1', engine: { index: '4' }, published: atLoadOne }, ...learners];
}

export const loadFactor: Experiment = {
  name: 'load-factor',
  thesis: 'Figs 5.7, 5.8',
  shows: 'Collisions and build time of Index 4, by the load at which it doubles',
  takesFolders: true,

  async run(run) {
    const collisions = await collisionGrid(
      run,
      byLoad(run, PUBLISHED.collisionsByLoad, PUBLISHED.collisions.Java),
    );
    const columns = byLoad(run, PUBLISHED.buildByLoad, PUBLISHED.build[4]);
    const time = await measureGrid(run, await run.corpora(), columns, ({ build }) => timed(build));
    return {
      tables: [
        {
          title: 'Collisions',
          note:
            'Under a hash that spreads the words, twice the buckets halve the collisions, and two loads that end at the same m have the same count. ' +
            'Counted the published way they fall by up to four times, because that count sees only chains of three or more.',
          rows: collisions.rows,
        },
        {
          title: 'Build time',
          note:
            'A lower load makes the chains shorter, and pays with more buckets and earlier doublings. ' +
            'Under a hash that spreads the words, a chain holds at most one word on average at any of these loads, so there is little to gain. Hold a difference against the noise before you trust it.',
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
