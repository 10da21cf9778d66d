import type { Experiment } from '../harness/experiment.ts';
import { againstWords, everyVersion, measureGrid } from '../harness/grid.ts';
import { PUBLISHED } from './published/figures.ts';
import { timed } from '../harness/report/values.ts';

export const buildTime: Experiment = {
  name: 'build-time',
  thesis: 'Figs 2.2, 4.2, 4.3, 5.4, 5.5, 7.4, 7.5',
  shows: 'The time to build each version',

  async run(run) {
    const grid = await measureGrid(
      run,
      await run.sizes(),
      everyVersion(PUBLISHED.build),
      ({ build }) => timed(build),
    );
    const note =
      'Index 3 walks its list for every word and falls ever further behind; the others grow in step with n. ' +
      'In Node, Index 1 and 2 build alike, as the same code should, where the thesis found Index 2 up to three times slower.';
    return {
      tables: [{ title: 'Build time', note, rows: grid.rows }],
      figures: [againstWords('build-time', 'Build time', 'time (ms)', grid)],
    };
  },
};
