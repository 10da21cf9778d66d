import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { replaceAtomically, writeAtomically } from './atomic-write.ts';
import { newPartial } from './partial-files.ts';
import { ROOT } from './paths.ts';
import { scratchFolder } from '../testing/files.ts';

test('a write that fails leaves the old file whole, and nothing else', async () => {
  const folder = scratchFolder({ file: 'old' });
  function* failing() {
    yield Buffer.from('new');
    throw new Error('no more');
  }
  await expect(writeAtomically(join(folder, 'file'), failing())).rejects.toThrow('no more');
  expect([readdirSync(folder), readFileSync(join(folder, 'file'), 'utf8')]).toEqual([
    ['file'],
    'old',
  ]);
});

test('what a dead writer left is removed, but not the work of one that may be alive', async () => {
  const dead = spawnSync(process.execPath, ['--version']).pid;
  const place = (await newPartial('file')).split('-')[1];
  const partial = (pid, where = place, name = 'file') => `.${name}.${pid}-${where}-c0ffee.partial`;
  const [ofAThread, ofAContainer, ofLongAgo] = [
    partial(process.pid),
    partial(dead, 1),
    partial(1, 1),
  ];
  const kept = [partial(process.ppid), ofAThread, ofAContainer, partial(dead, place, 'other')];
  const names = [...kept, partial(dead), ofLongAgo];
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, ''])));
  utimesSync(join(folder, ofLongAgo), 0, 0);
  await writeAtomically(join(folder, 'file'), 'new');
  expect(readdirSync(folder).sort()).toEqual([...kept, 'file'].sort());
});

test('a thread that writes meanwhile spoils neither file', async () => {
  const path = join(scratchFolder(), 'file');
  const built = pathToFileURL(join(ROOT, '.dist/shared/system/atomic-write.js'));
  const script = `import('${built}').then((m) => m.writeAtomically(${JSON.stringify(path)}, 'theirs'))`;
  await replaceAtomically(path, async (file) => {
    await file.write('ours');
    await once(new Worker(script, { eval: true }), 'exit');
    expect(readFileSync(path, 'utf8')).toBe('theirs');
  });
  expect(readFileSync(path, 'utf8')).toBe('ours');
});

test('a write leaves the signals to the host program', async () => {
  const listeners = () =>
    ['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.listenerCount(name));
  const path = join(scratchFolder(), 'file');
  expect(await replaceAtomically(path, async () => listeners())).toEqual(listeners());
});

test('of two writes at once, one wins whole', async () => {
  const path = join(scratchFolder(), 'file');
  await Promise.all(['aaaa', 'b'].map((text) => writeAtomically(path, text)));
  expect(readFileSync(path, 'utf8')).toMatch(/^(aaaa|b)$/);
});

describe.skipIf(process.platform === 'win32')('with modes and symbolic links', () => {
  test.each([0o664, 0o600, 0o666])('the mode %i stays', async (mode) => {
    const path = join(scratchFolder({ file: 'old' }), 'file');
    chmodSync(path, mode);
    await writeAtomically(path, 'new');
    expect(statSync(path).mode & 0o777).toBe(mode);
  });

  test('a dangling link stays a link, and its file is made', async () => {
    const folder = scratchFolder();
    symlinkSync('second', join(folder, 'first'));
    symlinkSync('deep/file', join(folder, 'second'));
    await writeAtomically(join(folder, 'first'), 'new');
    expect(lstatSync(join(folder, 'first')).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, 'deep/file'), 'utf8')).toBe('new');
  });

  test('a link to itself is refused', async () => {
    const path = join(scratchFolder(), 'loop');
    symlinkSync('loop', path);
    await expect(writeAtomically(path, 'new')).rejects.toThrow(/go round in a circle/);
  });
});
