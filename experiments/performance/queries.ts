import { isGap, type Gap } from '../harness/cell.ts';
import type { Corpus } from '../harness/corpora.ts';
import type { Experiment, Row } from '../harness/experiment.ts';
import type { Run } from '../harness/run.ts';
import { withScratchFile } from '../harness/scratch.ts';
import { labelOf, picksFor, requireLibraries, runHeats, type Standing } from './race/heats.ts';
import type { Picks } from './race/pick-words.ts';
import type { Question } from './race/race.ts';
import { savedIndexRows } from './race/saved-index.ts';
import { mebibytes, milliseconds, timed, type Value } from '../harness/report/values.ts';

const PEERS = ['FlexSearch', 'MiniSearch'] as const;

export const queries: Experiment = {
  name: 'queries',
  thesis: '§8.3',
  shows: 'AND, OR, prefix and substring queries beside two libraries, and the saved index',
  onlyWhenNamed: true,

  async run(run) {
    requireLibraries([...PEERS]);
    const [searches, substrings, builds, saved]: Row[][] = [[], [], [], []];
    for (const corpus of await run.corpora([6])) {
      const rows = await compare(run, corpus);
      searches.push(...rows.searches);
      substrings.push(...rows.substrings);
      builds.push(...rows.builds);
      saved.push(...(await withScratchFile((out) => savedIndexRows(run, corpus, out))));
    }
    return {
      tables: [
        {
          title: 'AND, OR and prefix',
          note:
            'Every document is listed with its title. ' +
            'FlexSearch has a finished list for every prefix of every word, which a first search that must merge lists cannot beat; the third table shows what that costs it.',
          rows: searches,
        },
        {
          title: 'Substring',
          note: 'The first query reads the whole vocabulary, and notes what lets later ones read less.',
          rows: substrings,
        },
        {
          title: 'What it takes to be ready for those queries',
          note: 'FlexSearch needs two indexes, one for words and one for prefixes.',
          rows: builds,
        },
        {
          title: 'The saved index',
          note: 'Whole runs of the command, taking turns, with the files in the page cache. Loading is reading arrays and checking them, so starting Node is a good part of it.',
          rows: saved,
        },
      ],
      figures: [],
    };
  },
};

function questionsFor({ common, middling, rare }: Picks): Record<string, Question> {
  return {
    'common AND common': { kind: 'and', words: common },
    'middling AND middling': { kind: 'and', words: middling },
    'common AND rare': { kind: 'and', words: [common[0], rare] },
    'common OR common': { kind: 'or', words: common },
    'middling OR middling': { kind: 'or', words: middling },
    'prefix of 3 letters': { kind: 'prefix', words: [middling[0].slice(0, 3)] },
    'prefix of 5 letters': { kind: 'prefix', words: [middling[0].slice(0, 5)] },
  };
}

async function compare(
  run: Run,
  corpus: Corpus,
): Promise<Record<'searches' | 'substrings' | 'builds', Row[]>> {
  const { label, source } = corpus;
  const picks = await picksFor(run, corpus);
  const named = questionsFor(picks);
  const asked = Object.values(named);
  const substring: Question = { kind: 'substring', words: [picks.fragment] };
  const [ours, ...peers] = await runHeats(run, [
    {
      name: 'Packed, with queries',
      source,
      timed: [...asked, substring],
      checked: [],
    },
    ...PEERS.map((name) => ({ name, source, timed: asked, checked: [] })),
  ]);
  if (isGap(ours)) return { searches: [{ Corpus: label, Ours: ours }], substrings: [], builds: [] };

  const timeOf = (standing: Standing | Gap, i: number): Value =>
    isGap(standing) ? standing : timed(standing.searches[i].time);
  const inside = ours.searches[asked.length];
  return {
    searches: Object.keys(named).map((query, i) => ({
      Corpus: label,
      Query: query,
      Documents: ours.searches[i].documents,
      Ours: timeOf(ours, i),
      ...Object.fromEntries(PEERS.map((name, p) => [labelOf(name), timeOf(peers[p], i)])),
      'Same answers': peers.every(
        (peer) => isGap(peer) || peer.searches[i].digest === ours.searches[i].digest,
      )
        ? 'yes'
        : 'NO',
    })),
    substrings: [
      {
        Corpus: label,
        Query: `*${picks.fragment}*`,
        Documents: inside.documents,
        'First query': milliseconds(inside.first),
        'Later queries': timed(inside.time),
      },
    ],
    builds: [ours, ...peers].map((standing, i) => ({
      Corpus: label,
      Contender: i === 0 ? 'Ours' : labelOf(PEERS[i - 1]),
      ...(isGap(standing)
        ? { Build: standing }
        : { Build: timed(standing.build), 'Peak (MiB)': mebibytes(standing.peakBytes, 0) }),
    })),
  };
}
