/** `npm run docs:results` measures everything in `docs/results` again. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { writeParagraphs } from '../../../experiments/harness/paragraphs.ts';
import { cacheFolder } from '../../../experiments/harness/stand-ins/cache.ts';
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { ROOT } from '../../../shared/system/paths.ts';

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function sample(name: string): string {
  const path = join(process.env.WIKISEARCH_SAMPLES_DIR ?? '', name);
  return existsSync(path)
    ? path
    : refuse(`set WIKISEARCH_SAMPLES_DIR to a folder that holds ${name}`);
}

function experiment(...args: string[]): void {
  const command = [join(ROOT, '.dist', 'cli.js'), 'experiment', ...args];
  const out = ['--out', join(ROOT, 'docs', 'results')];
  const { status } = spawnSync(process.execPath, [...command, ...out], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 2);
}

// The committed results stand beside today's Lucene, and Debian has only an old one.
const jars = process.env.WIKISEARCH_LUCENE_DIR ?? '';
if (!existsSync(jars) || !readdirSync(jars).some((jar) => jar.startsWith('lucene-core-10.')))
  refuse("set WIKISEARCH_LUCENE_DIR to a folder with Lucene 10's jars");

const packedText = sample('wikipedia/english-100MB.txt.gz');
const queries = ['--queries', sample('wikipedia/queries.jsonl')];
const misspellings = ['--misspellings', sample('spelling/common.tsv')];
const [cranfield, scifact, cacm] = ['cranfield', 'relevance/scifact', 'relevance/cacm'].map(
  (name) => ['--collection', sample(name)],
);

// Made beforehand, so that no build is timed with the unpacking.
const [articles, paragraphs] = ['english-100MB.txt', 'paragraphs.jsonl'].map((name) =>
  join(cacheFolder(), name),
);
await writeAtomically(articles, [gunzipSync(readFileSync(packedText))]);
await writeParagraphs({ path: articles }, paragraphs);

experiment('lucene', '--corpus', articles, '--corpus', paragraphs, ...queries);
experiment('peers', 'queries', '--corpus', articles, ...queries);
experiment(
  'find',
  '--corpus',
  articles,
  ...queries,
  ...misspellings,
  ...cranfield,
  ...scifact,
  ...cacm,
);
experiment('relevance', ...cranfield);
experiment('scale', '--files', '10');
experiment('--files', '1-6', '--budget', '60');
