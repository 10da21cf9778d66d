/** `npm run docs:results` measures everything in `docs/results` again. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { cacheFolder } from '../../../experiments/harness/stand-ins/cache.ts';
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { ROOT } from '../../../shared/system/paths.ts';

function sample(name: string): string {
  const path = join(process.env.WIKISEARCH_SAMPLES_DIR ?? '', name);
  if (existsSync(path)) return path;
  console.error(`set WIKISEARCH_SAMPLES_DIR to a folder that holds ${name}`);
  process.exit(2);
}

function experiment(...args: string[]): void {
  const command = [join(ROOT, '.dist', 'cli.js'), 'experiment', ...args];
  const out = ['--out', join(ROOT, 'docs', 'results')];
  const { status } = spawnSync(process.execPath, [...command, ...out], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 2);
}

const packedText = sample('wikipedia/english-100MB.txt.gz');
const queries = sample('wikipedia/queries.jsonl');
const collection = sample('cranfield');

// Unpacked beforehand, so that no build is timed with the unpacking.
const text = join(cacheFolder(), 'english-100MB.txt');
await writeAtomically(text, [gunzipSync(readFileSync(packedText))]);

experiment('lucene', 'peers', 'queries', '--corpus', text, '--queries', queries);
experiment('relevance', '--collection', collection);
experiment('scale');
experiment('--files', '1-6', '--budget', '60');
