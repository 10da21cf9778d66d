/** Finds Lucene, compiles `LuceneRival.java` against it, and talks to that program. */
import { readdir } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { ROOT } from '../../../shared/system/paths.ts';
import { isGap } from '../../harness/cell.ts';
import { answerOf } from '../race/answers.ts';
import { runCommand, type Command } from '../race/commands.ts';
import { textOf } from '../race/query-set.ts';
import type { Missing, Rival, Workplace } from './rival.ts';

const SOURCE = join(ROOT, 'experiments', 'performance', 'rivals', 'LuceneRival.java');
const MODULES = ['core', 'analyzers-common', 'queryparser'];
const MISSING = { label: 'Lucene', hasThreads: true, gap: 'install liblucene8-java and a JDK' };

/** The collector for throughput, as in Lucene's own benchmarks, and no file outside our folder. */
const FLAGS = ['-XX:+UseParallelGC', '-XX:-UsePerfData'];

export async function prepareLucene({ folder, seconds }: Workplace): Promise<Rival | Missing> {
  const found = await findJars();
  if (found === undefined) return MISSING;
  const classPath = ['-cp', ['.', ...found.jars].join(delimiter)];
  const args = [...FLAGS.map((flag) => `-J${flag}`), '-proc:none', ...classPath, '-d', '.', SOURCE];
  try {
    await runCommand({ program: 'javac', args, folder }, Infinity);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return MISSING;
    throw error;
  }

  const java = (...args: (string | number)[]): Command => ({
    program: 'java',
    args: [...FLAGS, ...classPath, 'LuceneRival', ...args.map(String)],
    folder,
  });
  return {
    label: `Lucene ${found.version}`,
    hasThreads: true,
    index: join(folder, 'lucene'),
    build: (place, threads) => java('build', place, threads),
    async search(place, { queries, timed, repeats, pace }) {
      const input = queries.map((query) => `${query.kind}\t${textOf(query)}\n`).join('');
      const command = java('search', place, timed, repeats, pace.warmUp, pace.measure);
      const finished = await runCommand({ ...command, input }, seconds);
      if (isGap(finished)) return finished;
      return finished.output
        .trimEnd()
        .split(/\r?\n/)
        .map((line) => {
          const [milliseconds, ...ids] = line.split(' ').map(Number);
          return { milliseconds, ...answerOf(ids) };
        });
    },
  };
}

async function findJars(): Promise<{ version: string; jars: string[] } | undefined> {
  const folder = process.env.WIKISEARCH_LUCENE_DIR || '/usr/share/java';
  const files = await readdir(folder).catch((): string[] => []);
  const version = files.map((file) => /^lucene-core-(8[\d.]+)\.jar$/.exec(file)?.[1]).find(Boolean);
  const jars = MODULES.map((module) => `lucene-${module}-${version}.jar`);
  if (version === undefined || !jars.every((jar) => files.includes(jar))) return undefined;
  return { version, jars: jars.map((jar) => resolve(folder, jar)) };
}
