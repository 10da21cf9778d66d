/** What needs no browser. The rest is in explorer.browser.test.ts. */
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { mapEngine } from '../../../shared/testing/learner.ts';
import { defaultState, readAddress, writeAddress } from './address.ts';
import { serveExplorer } from './server.ts';

test('a state survives its address', () => {
  const state = { ...defaultState(true), at: '12', query: 'a&b=#', own: 'Å.\n+ %', load: '0.5' };
  expect(readAddress(writeAddress(state), true)).toEqual({ state, ignored: [] });
  expect(writeAddress(defaultState(false))).toBe('#left=3&right=4');
});

test('what cannot be shown is named, and has its default', () => {
  expect(readAddress('#right=yours&at=-1&constructor=1&left=5', false)).toEqual({
    state: { ...defaultState(false), left: '5' },
    ignored: ['right=yours', 'at=-1', 'constructor=1'],
  });
});

test('the server is for this computer alone, and compiles the folder each time', async () => {
  const folder = mapEngine();
  const { server, address } = await serveExplorer(0, folder);
  onTestFinished(() => void server.close());
  const read = async (name) => (await fetch(address + name)).text();

  expect(server.address().address).toBe('127.0.0.1');
  expect(await read('')).toContain('<title>wikisearch explorer');
  expect(await read('main.js')).toMatch(/openPage\(.*"map"\]\)/s);
  expect(await read('yours.js')).toContain('Mine = class');
  writeFileSync(join(folder, 'engine.ts'), 'class {');
  expect(await read('yours.js')).toMatch(/cannot load .*engine\.ts:1:7/);

  expect((await fetch(`${address}command.ts`)).status).toBe(404);
  const [foreign] = await once(get(address, { headers: { host: 'other.test' } }), 'response');
  expect(foreign.resume().statusCode).toBe(403);
  await expect(serveExplorer(server.address().port)).rejects.toThrow('address already in use');
});
