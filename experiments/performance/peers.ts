import { isGap, type Gap } from '../harness/cell.ts';
import type { Experiment, Row, Table } from '../harness/experiment.ts';
import type { Run } from '../harness/run.ts';
import { requirePlainFile } from '../harness/source.ts';
import { CLI, timeCommands } from './race/commands.ts';
import { CONTENDERS, type ContenderName } from './contenders/roster.ts';
import { labelOf, picksFor, requireLibraries, runHeats, type Standing } from './race/heats.ts';
import type { Question } from './race/race.ts';
import type { Point } from '../harness/report/figure.ts';
import { mebibytes, milliseconds, timed, times } from '../harness/report/values.ts';

const NAMES: ContenderName[] = ['Packed', 'Map', 'FlexSearch', 'MiniSearch', 'Orama', 'Lunr'];

export const peers: Experiment = {
  name: 'peers',
  thesis: 'beyond it',
  shows: "The packed engine beside a plain Map and JavaScript's search libraries",
  onlyWhenNamed: true,

  async run(run) {
    requireLibraries(NAMES);
    const [builds, searches, points]: [Row[], Row[], Point[]] = [[], [], []];

    for (const corpus of await run.corpora([6])) {
      const { label, source, generated } = corpus;
      await requirePlainFile(source);
      const { common, rare, absent, sample } = await picksFor(run, corpus);
      const words: Record<string, Question> = {
        Common: { kind: 'word', words: [common[0]] },
        Rare: { kind: 'word', words: [rare] },
        Absent: { kind: 'word', words: [absent] },
      };
      const [unicode, ...standings] = await runHeats(run, [
        { name: 'Packed', source: { ...source, words: 'unicode' }, timed: [], checked: [] },
        ...NAMES.map((name) => ({
          name,
          source,
          timed: Object.values(words),
          checked: [...sample, common[0], rare, absent],
        })),
      ]);

      const [packed] = standings;
      for (const [i, name] of NAMES.entries()) {
        const standing = standings[i];
        const who = { Corpus: label, Contender: labelOf(name) };
        builds.push({
          ...who,
          ...buildCells(standing, packed),
          'Does more': CONTENDERS[name].doesMore,
        });
        if (isGap(standing)) continue;

        const cells = Object.keys(words).map((kind, w) => [kind, timed(standing.searches[w].time)]);
        const agrees = !isGap(packed) && standing.digest === packed.digest;
        searches.push({
          ...who,
          ...Object.fromEntries(cells),
          'Same answers': agrees ? 'yes' : 'NO',
        });
        points.push({
          series: name,
          x: standing.build.median / 1000,
          y: standing.peakBytes / 2 ** 20,
          generated,
        });
      }
      builds.push({
        Corpus: label,
        Contender: 'Packed, --words unicode',
        ...buildCells(unicode, packed),
      });
    }

    return {
      tables: [
        {
          title: 'Build',
          note:
            'Whole processes, from start to a finished index, taking turns; all cut words by the same rule. ' +
            "The ratios are to the packed engine's time and peak resident memory, and part of a library's cost pays for what it does more.",
          rows: builds,
        },
        {
          title: 'Search',
          note:
            'One word through the word rule, with every document and title listed, once warm. The packed engine applies the rule with its own scanner, and decodes a title only once. ' +
            'The answers to these and to 200 more words are compared with its answers.',
          rows: searches,
        },
        startUp(run),
      ],
      figures: [
        {
          name: 'peers',
          title: 'Build time and peak memory: lower left is better',
          x: { label: 'build time (s)', log: true },
          y: { label: 'peak memory (MiB)', log: true },
          points,
        },
      ],
    };
  },
};

function buildCells(standing: Standing | Gap, packed: Standing | Gap): Row {
  if (isGap(standing)) return { Build: standing };
  return {
    Build: timed(standing.build),
    'Time ratio': isGap(packed) ? undefined : times(standing.build.median / packed.build.median),
    'Peak (MiB)': mebibytes(standing.peakBytes, 0),
    'Memory ratio': isGap(packed) ? undefined : times(standing.peakBytes / packed.peakBytes),
  };
}

function startUp(run: Run): Table {
  const [bare, search] = timeCommands(run, [
    ['--eval', ''],
    [CLI, 'search', 'hash'],
  ]);
  return {
    title: 'Start-up',
    note: 'A whole search of the sample, beside a Node that does nothing. Only the command that is named gets loaded.',
    rows: [
      {
        Node: timed(bare),
        'wikisearch search': timed(search),
        Difference: milliseconds(search.median - bare.median),
      },
    ],
  };
}
