/** Many draws on regular keys: universality bounds the mean of the collisions, and not their spread. */
import { max, mean, min } from 'simple-statistics';
import type { Table } from '../../harness/experiment.ts';
import { fixed } from '../../harness/report/values.ts';
import type { Run } from '../../harness/run.ts';
import { builtInCandidates, TRULY_RANDOM } from '../inputs/candidates.ts';
import { drawsAbove, drawsOf, shuffled, sizesFor } from './quality.ts';

const KEYS = Array.from({ length: 10_000 }, (_, i) => `id${String(i).padStart(4, '0')}`);

/** The smallest table that has a bucket for each key. */
const I = 14;

/** How many draws are judged at all sizes, and how many more are measured at that one. */
const DRAWS = {
  quick: { judged: 1, measured: 2 },
  default: { judged: 20, measured: 200 },
  full: { judged: 100, measured: 5000 },
};

export function spreadTable(run: Run): Table {
  const { judged, measured } = DRAWS[run.method.scale];
  const seeds = Array.from({ length: measured }, (_, i) => run.method.seeds[0] + i);
  const keys = shuffled(KEYS, seeds[0]);
  const sizes = sizesFor(keys.length);
  const families = builtInCandidates(keys[0].length).filter((candidate) => 'draw' in candidate);

  const rows = [TRULY_RANDOM, ...families].map((family) => {
    run.report(`${family.name} on regular keys`);
    const ratios = drawsOf(family, keys, [sizes[I - 1]], seeds).flat();
    return {
      Family: family.name,
      'Draws above the band': drawsAbove(
        drawsOf(family, keys, sizes, seeds.slice(0, judged)),
        sizes,
      ),
      Lowest: fixed(min(ratios), 3),
      Mean: fixed(mean(ratios), 3),
      Highest: fixed(max(ratios), 3),
    };
  });
  return {
    title: `The families on the generated keys ${KEYS[0]} to ${KEYS.at(-1)}`,
    note:
      `The last three columns are the ratio at i = ${I}, over ${measured} draws. ` +
      'A universal family promises that the mean of all its draws is at most about 1. It does not promise that one draw is near that mean.',
    rows,
  };
}
