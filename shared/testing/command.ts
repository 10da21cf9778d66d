/** Runs the built command, as a user would. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../system/paths.ts';

export const CLI = join(ROOT, '.dist', 'cli.js');

/** None of the settings of whoever runs the tests, and not their cache. */
export function bareEnvironment() {
  return { PATH: process.env.PATH, XDG_CACHE_HOME: process.env.XDG_CACHE_HOME };
}

export function wikisearch(
  args: string[],
  { input = '' as string | Buffer, env = {}, cwd = ROOT } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd,
    env: { ...bareEnvironment(), ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** Where a program is installed, if it is. */
export function onPath(name: string) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export function jsonLines(text: string) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The run must have ended with exit code 2 and one line, which names this cause. */
export function expectRefusal({ status, stderr }: ReturnType<typeof wikisearch>, cause: RegExp) {
  expect(stderr).toMatch(/^wikisearch: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
  expect(status).toBe(2);
}
