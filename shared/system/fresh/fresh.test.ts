import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../paths.ts';
import { scratchFolder } from '../../testing/files.ts';
import { editedSources, newSources } from './edited.ts';
import { recompile } from './recompile.ts';

async function project() {
  const root = scratchFolder({
    'a/one.ts': 'export const n: number = 1;\r\n',
    'a/types.ts': '\ufeffexport type N = number;',
    'a/one.test.ts': '',
    'older.ts': 'export const n = 0;',
  });
  await recompile(root, newSources(root, 'a'));
  expect(editedSources(root, 'a')).toEqual([]);
  return { root, one: join(root, 'a', 'one.ts') };
}

test('an edit is found until it is compiled, and a mere save is none', async () => {
  const { root, one } = await project();
  writeFileSync(one, readFileSync(one));
  expect(editedSources(root, 'a')).toEqual([]);
  writeFileSync(one, "export { n } from './two.ts';");
  for (let i = 0; i < 2; i++) expect(editedSources(root, 'a')).toEqual(['a/one.ts']);
  await recompile(root, ['a/one.ts']);
  expect(editedSources(root, 'a')).toEqual([]);
  expect(readFileSync(join(root, '.dist', 'a', 'one.js'), 'utf8')).toContain('"./two.js"');
});

test('an older file that is put in its place is an edit', async () => {
  const { root, one } = await project();
  renameSync(join(root, 'older.ts'), one);
  expect(editedSources(root, 'a')).toEqual(['a/one.ts']);
});

test('a syntax error names its place, and the file stays edited', async () => {
  const { root, one } = await project();
  writeFileSync(one, '\nconst = 1;');
  await expect(recompile(root, ['a/one.ts'])).rejects.toThrow('one.ts:2:7');
  expect(editedSources(root, 'a')).toEqual(['a/one.ts']);
});

test('the command runs an edited Index 4', () => {
  const root = scratchFolder();
  const folders = ['shared', ...[1, 2, 3, 4, 5, 6].map((n) => `index${n}`)];
  const built = [...folders, 'cli.js', 'experiments/versions.js'].map((name) => `.dist/${name}`);
  for (const name of ['package.json', ...folders, ...built])
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  const engine = join(root, 'index4', 'engine.ts');
  writeFileSync(engine, readFileSync(engine, 'utf8').replace('(128)', '(4096)'));

  const args = [join(root, '.dist', 'cli.js'), 'stats', '--index', '4', '--json'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stderr).toBe('wikisearch: compiled your change to index4/engine.ts\n');
  expect(JSON.parse(stdout).buckets).toBe(4096);
});
