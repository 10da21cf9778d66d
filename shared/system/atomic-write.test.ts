import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from './atomic-write.ts';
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

test('what a dead process left is removed, but not the work of a live one', async () => {
  const dead = spawnSync(process.execPath, ['--version']).pid;
  const kept = [`.file.${process.ppid}-0.partial`, `.other.${dead}.partial`];
  const left = [`.file.${dead}.partial`, `.file.${dead}-3.partial`];
  const folder = scratchFolder(Object.fromEntries([...kept, ...left].map((name) => [name, ''])));
  await writeAtomically(join(folder, 'file'), 'new');
  expect(readdirSync(folder).sort()).toEqual([...kept, 'file']);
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
