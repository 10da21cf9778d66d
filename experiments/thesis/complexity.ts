import { CENSUS, type Counts } from './counting/census.ts';
import { isGap } from '../harness/cell.ts';
import type { Experiment, Row } from '../harness/experiment.ts';
import { doublingRatios, exponent, type Sample } from '../harness/fit.ts';
import type { EngineMeasurement } from '../harness/measure-engine.ts';
import type { Run } from '../harness/run.ts';
import type { Point } from '../harness/report/figure.ts';
import { fixed, type Value } from '../harness/report/values.ts';
import { VERSION_IDS, VERSIONS, type VersionId } from '../versions.ts';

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

/** The table of §9. */
function claimsOf(index: VersionId): Record<'build' | 'search' | 'space', Bound> {
  if (index === '1' || index === '2') return { build: 'Θ(n)', search: 'Θ(n)', space: 'Θ(n)' };
  if (index === '3') return { build: 'O(u·n)', search: 'O(u + dₓ)', space: 'O(n)' };
  return { build: 'O(n)', search: 'O(1 + dₓ)', space: 'O(n)' };
}

export const complexity: Experiment = {
  name: 'complexity',
  thesis: '§9',
  shows: 'Each claimed bound beside the fitted exponent and the doubling ratios',

  async run(run) {
    const rows: Row[] = [];
    const points: Point[] = [];
    for (const index of VERSION_IDS) {
      const { name } = VERSIONS[index];
      const seen = await observe(run, index);
      const against = (y: (o: Observation) => number): Sample[] =>
        seen.map((o) => ({ x: o.words, y: y(o) }));
      const row = (cost: string, bound: Bound, samples: Sample[]): Row => ({
        Version: name,
        Cost: cost,
        Claim: bound,
        'k of the claim': slope(against(BOUNDS[bound])),
        'k fitted': slope(samples),
        'Doubling ratios': doublingRatios(samples)
          .map((ratio) => ratio.toFixed(1))
          .join(' '),
        Corpora: `${seen.length}${seen.some((o) => o.generated) ? ' (generated)' : ''}`,
      });

      // Each version's worst search, as in the thesis: a list's is a miss, a table's is "the".
      const { build, search, space } = claimsOf(index);
      const worst = search === 'O(1 + dₓ)' ? 1 : 0;
      rows.push(
        row(
          'build',
          build,
          against((o) => o.build.median),
        ),
        row(
          worst ? 'search, "the"' : 'search, absent',
          search,
          against((o) => o.searches[worst].time.median),
        ),
        row(
          'space',
          space,
          against((o) => o.bytes),
        ),
      );
      for (const { words, build, generated } of seen) {
        points.push({ series: name, x: words, y: (1e6 * build.median) / words, generated });
      }
    }

    const note =
      'If a cost is c·nᵏ, doubling n multiplies it by 2ᵏ; "k of the claim" is how the bound itself grows on these corpora, and "(generated)" marks a fit that includes a stand-in. ' +
      'Index 3 is not quadratic, as §4.3.1 reads it, since u grows more slowly than n; a k above its claim is a structure outgrowing the cache, and one below it means a bound that is not tight, or a fixed cost that weighs on the small corpora.';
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

async function observe(run: Run, index: VersionId): Promise<Observation[]> {
  const seen: Observation[] = [];
  for (const corpus of await run.sizes()) {
    const measurement = await run.measure({ index }, corpus);
    const counted = await run.cell(corpus.label, CENSUS, corpus.source);
    if (isGap(measurement) || isGap(counted)) continue;
    seen.push({ ...measurement, ...counted.byText, generated: corpus.generated });
  }
  return seen;
}

function slope(samples: Sample[]): Value {
  const k = exponent(samples);
  return Number.isNaN(k) ? { gap: 'too few sizes' } : fixed(k, 2);
}
