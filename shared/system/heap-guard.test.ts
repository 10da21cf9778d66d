import { spawnSync } from 'node:child_process';
import { totalmem } from 'node:os';
import { test, expect } from 'vitest';
import { ROOT } from './paths.ts';

const FILL_THE_HEAP = `
  import { guardHeap } from './.dist/shared/system/heap-guard.js';
  try {
    for (let list, i = 1; ; i++) {
      list = { list };
      if (i % 10_000 === 0) guardHeap();
    }
  } catch ({ message }) {
    console.log(message);
  }`;

const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);

test.for([
  ['--max_old_space_size', 32],
  ['--max-old-space-size-percentage', (100 * 32 * 2 ** 20) / memory],
])('the guard stops before V8 does, in a heap that %s has set', ([flag, value], { skip }) => {
  skip(!process.allowedNodeEnvironmentFlags.has(flag), 'this Node has no such option');
  const args = [`${flag}=${value}`, '--input-type=module', '-e', FILL_THE_HEAP];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, expect.stringContaining('the heap holds 32 MiB')]);
});

test('young garbage does not set the guard off, even where there is room for more of it than for old objects', () => {
  const script = `
    import { guardHeap } from './.dist/shared/system/heap-guard.js';
    for (let i = 1; i <= 1e7; i++) {
      globalThis.last = { i };
      if (i % 10_000 === 0) guardHeap();
    }`;
  const flags = ['--max-old-space-size=32', '--min-semi-space-size=64', '--max-semi-space-size=64'];
  const args = [...flags, '--input-type=module', '-e', script];
  expect(spawnSync(process.execPath, args, { cwd: ROOT }).status).toBe(0);
});
