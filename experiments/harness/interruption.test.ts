import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../../shared/system/paths.ts';
import { scratchFolder } from '../../shared/testing/files.ts';

const built = (file: string) => JSON.stringify(pathToFileURL(join(ROOT, '.dist', file)));

/** Its child shares its output and would never end, so the output closes only if both are gone. */
const PROGRAM = `
  import { spawn } from 'node:child_process';
  import { writeFileSync } from 'node:fs';
  import { cleanUpOnSignals, endWithUs } from ${built('shared/system/interruption.js')};
  import { withScratchFile } from ${built('experiments/harness/scratch.js')};
  cleanUpOnSignals();
  await withScratchFile((path) => new Promise(() => {
    writeFileSync(path, 'an index');
    endWithUs(spawn(process.execPath, ['-e', 'setTimeout(() => {}, 200_000)'], { stdio: 'inherit' }));
    console.log('ready');
  }));`;

// On Windows, a signal from another process cannot be caught.
test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'] as const)(
  '%s leaves no scratch file and no child',
  async (signal) => {
    const TMPDIR = scratchFolder();
    const run = spawn(process.execPath, ['--input-type=module', '-e', PROGRAM], {
      env: { TMPDIR },
    });
    await once(run.stdout, 'data');
    expect(readdirSync(TMPDIR)).toHaveLength(1);
    run.kill(signal);
    expect(await once(run, 'close')).toEqual([null, signal]);
    expect(readdirSync(TMPDIR)).toEqual([]);
  },
);
