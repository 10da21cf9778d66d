/**
 * `npm run docs:thesis` takes the thesis's tables in `docs/results` to its largest files, stage by
 * stage. It can be stopped at any time: the pages change only when a stage ends, and the same
 * command goes on from the kept cells. With `--again` it repeats the stages that the pages have.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { EXPERIMENTS } from '../../../experiments/catalogue.ts';
import { chooseCorpora } from '../../../experiments/harness/corpora.ts';
import { loadResult, saveReport, saveResult } from '../../../experiments/harness/report/files.ts';
import { cacheFolder } from '../../../experiments/harness/stand-ins/cache.ts';
import { ROOT } from '../../../shared/system/paths.ts';
import { committed, RESULTS } from './figures.ts';

const WORK = join(cacheFolder(), 'long-run');

const TO_FILE_10 = ['build-time', 'search-time', 'collisions'];
const TO_FILE_9 = ['counts', 'memory', 'complexity', 'longest-chain', 'hash-time', 'load-factor'];

const STAGES: [names: string[], lastFile: number][] = [
  [[...TO_FILE_10, ...TO_FILE_9], 9],
  [TO_FILE_10, 10],
];

/** The thesis gives up on the lists at file 7, and tries only Index 5 and 6 on file 10. */
const LIMITS =
  '--budget 7200 --index3-budget 600 --last-file 1=7 --last-file 2=7 --last-file 4=9 --heap 8192';

function node(script: string, ...args: string[]): number {
  const command = [join(ROOT, '.dist', script), ...args];
  return spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 2;
}

/** A page that was made with other limits has yet to be. */
async function hasReached(name: string, lastFile: number): Promise<boolean> {
  const { command = '' } = await committed(name);
  return command.endsWith(LIMITS) && Number(/--files 1-(\d+)/.exec(command)?.[1]) >= lastFile;
}

const [first] = await chooseCorpora({ corpusDir: process.env.WIKISEARCH_CORPUS_DIR, seed: 1 }, [1]);
if (first.generated) {
  console.error('the pages need the real file 1: set WIKISEARCH_CORPUS_DIR, or download it');
  process.exit(2);
}

for (const [i, [all, lastFile]] of STAGES.entries()) {
  const names: string[] = [];
  for (const name of all)
    if (process.argv.includes('--again') || !(await hasReached(name, lastFile))) names.push(name);
  if (names.length === 0) continue;

  const options = `--files 1-${lastFile} ${LIMITS}`;
  console.log(`Stage ${i + 1} of ${STAGES.length}: ${names.join(' ')} ${options}`);
  const status = node('cli.js', 'experiment', ...names, ...options.split(' '), '--out', WORK);
  if (status !== 0) process.exit(status);
  for (const name of names) await saveResult(RESULTS, await loadResult(WORK, name));
  await saveReport(
    RESULTS,
    EXPERIMENTS.map(({ name }) => name),
  );
  process.exitCode = node('docs/tools/sync/main.js'); // a fault in a page need not stop the run
}
