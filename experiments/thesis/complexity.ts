import { CENSUS, type Counts } from './counting/census.ts';
import { isGap } from '../harness/cell.ts';
import { entrantsOf, isOurs } from '../harness/entrants.ts';
import type { Experiment, Row } from '../harness/experiment.ts';
import { doublingRatios, exponent, type Sample } from '../harness/fit.ts';
import type { EngineMeasurement } from '../harness/measure-engine.ts';
import type { Run } from '../harness/run.ts';
import type { Point } from '../harness/report/figure.ts';
import { fixed, type Value } from '../harness/report/values.ts';
import { isFailure, type Failure } from '../harness/verify-engine.ts';

interface Observation extends EngineMeasurement, Counts {
  generated: boolean;
}

/** Each bound as a function. For "the", dₓ is the number of documents that the search listed. */
const BOUNDS = {
  'Θ(n)': (o: Observation) => o.words,
  'O(n)': (o: Observation) => o.words,
  'O(u·n)': (o: Observation) => o.uniqueWords * o.words,
  'O(u + dₓ)': (o: Observation) => o.uniqueWords,
  'O(1 + dₓ)': (o: Observation) => 1 + (o.searches[1].reply.documents?.length ?? 0),
};
type Bound = keyof typeof BOUNDS;

const COSTS = {
  build: (o: Observation) => o.build.median,
  'search, absent': (o: Observation) => o.searches[0].time.median,
  'search, "the"': (o: Observation) => o.searches[1].time.median,
  space: (o: Observation) => (isGap(o.bytes) ? NaN : o.bytes),
};
type Cost = keyof typeof COSTS;

/**
 * The table of §9, with each version's worst search: a list's is a miss, a table's is "the".
 * A learner makes their own claims, so they get every cost, and no bound.
 */
function claimsOf(index: string): [Cost, Bound?][] {
  if (!isOurs(index)) return Object.keys(COSTS).map((cost) => [cost as Cost]);
  const claims = (build: Bound, search: Bound, space: Bound): [Cost, Bound][] => [
    ['build', build],
    [search === 'O(1 + dₓ)' ? 'search, "the"' : 'search, absent', search],
    ['space', space],
  ];
  if (index === '1' || index === '2') return claims('Θ(n)', 'Θ(n)', 'Θ(n)');
  return index === '3'
    ? claims('O(u·n)', 'O(u + dₓ)', 'O(n)')
    : claims('O(n)', 'O(1 + dₓ)', 'O(n)');
}

export const complexity: Experiment = {
  name: 'complexity',
  thesis: '§9',
  shows: 'Each claimed bound beside the fitted exponent and the doubling ratios',
  takesFolders: true,

  async run(run) {
    const rows: Row[] = [];
    const points: Point[] = [];
    for (const { index, name } of entrantsOf(run.settings.index)) {
      const { seen, failure } = await observe(run, index);
      const against = (y: (o: Observation) => number): Sample[] =>
        seen.map((o) => ({ x: o.words, y: y(o) }));
      for (const [cost, bound] of claimsOf(index)) {
        const samples = against(COSTS[cost]);
        rows.push({
          Version: name,
          Cost: cost,
          Claim: bound,
          'k of the claim': bound && slope(against(BOUNDS[bound])),
          'k fitted': failure ?? slope(samples),
          'Doubling ratios': doublingRatios(samples)
            .map((ratio) => ratio.toFixed(1))
            .join(' '),
          Corpora: `${seen.length}${seen.some((o) => o.generated) ? ' (generated)' : ''}`,
        });
      }
      for (const { words, build, generated } of seen) {
        points.push({ series: name, x: words, y: (1e6 * build.median) / words, generated });
      }
    }

    const note =
      'If a cost is c·nᵏ, doubling n multiplies it by 2ᵏ; "k of the claim" is how the bound itself grows on these corpora, and "(generated)" marks a fit that includes a stand-in. ' +
      '§4.3.1 reads Index 3 as quadratic, which it is only if u grows as fast as n: then the k of its claim is 2. ' +
      "A fitted k above its claim can be a structure outgrowing the processor's cache, and one below it a bound that is not tight or a fixed cost on the small corpora. Either can be noise, which shows as uneven doubling ratios.";
    return {
      tables: [{ title: 'Bounds and exponents', note, rows }],
      figures: [
        {
          name: 'complexity',
          title: 'Build time for each word: level if the build is linear',
          x: { label: 'n (words)', log: true },
          y: { label: 'time per word (ns)', log: true },
          points,
        },
      ],
    };
  },
};

/** An engine that fails on one size gets no exponent from the others. */
async function observe(
  run: Run,
  index: string,
): Promise<{ seen: Observation[]; failure?: Failure }> {
  const seen: Observation[] = [];
  for (const corpus of await run.sizes()) {
    const measurement = await run.measure({ index }, corpus);
    if (isGap(measurement) && isFailure(measurement)) return { seen: [], failure: measurement };
    const counted = await run.cell(corpus.label, CENSUS, corpus.source);
    if (isGap(measurement) || isGap(counted)) continue;
    seen.push({ ...measurement, ...counted.byText, generated: corpus.generated });
  }
  return { seen };
}

function slope(samples: Sample[]): Value {
  const k = exponent(samples);
  return Number.isNaN(k) ? { gap: 'too few sizes' } : fixed(k, 2);
}
