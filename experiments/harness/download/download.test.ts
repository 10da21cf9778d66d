/** Every request here goes to a server that the test starts on loopback. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../shared/system/errors.ts';
import { bareEnvironment, CLI, expectRefusal } from '../../../shared/testing/command.ts';
import { hasRealFiles, realFile, scratchFolder } from '../../../shared/testing/files.ts';
import { COURSE_NAMES } from '../course-files.ts';
import { obtain } from './download.ts';

const TEXT = 'hello world\n';
/** What `git hash-object` prints for it. */
const BLOB_ID = '3b18e512dba79e4c8300dd08aeb37f8e728b8dad';

async function serve(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    respond(response, request.url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { from: `http://127.0.0.1:${server.address().port}/data`, requests, server };
}

function fetchInto(folder, from, transfer = {}) {
  return obtain(join(folder, 'a.txt'), from, BLOB_ID, { mostBytes: 100, ...transfer });
}

const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

/** Not `wikisearch()`, which would block the server. There is no way to leave out `--from`. */
function download(from, args, env = {}) {
  const command = [CLI, 'download', '--from', from, ...args];
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      command,
      { env: { ...bareEnvironment(), ...env } },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test('a file is fetched once, with progress, and then kept', async () => {
  const { from, requests } = await serve((response) => response.end(TEXT));
  const [folder, progress] = [join(scratchFolder(), 'new'), []];
  const onProgress = (bytes) => progress.push(bytes);
  expect(await fetchInto(folder, from, { onProgress })).toMatch(/^saved/);
  expect(await fetchInto(folder, `${from}/`)).toMatch(/^already have/);
  expect([contents(folder), requests, progress]).toEqual([
    { 'a.txt': TEXT },
    ['/data/a.txt'],
    [12],
  ]);
});

test('a redirect is followed, and a compressed transfer is unpacked', async () => {
  const { from } = await serve((response, url) =>
    url === '/moved'
      ? response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(TEXT))
      : response.writeHead(302, { location: '/moved' }).end(),
  );
  const folder = scratchFolder();
  await fetchInto(folder, from);
  expect(contents(folder)).toEqual({ 'a.txt': TEXT });
});

test('a different file of that name is set aside, not lost', async () => {
  const { from } = await serve((response) => response.end(TEXT));
  const folder = scratchFolder({ 'a.txt': 'mine', 'a.txt.old': 'older' });
  expect(await fetchInto(folder, from)).toMatch(/is now a\.txt\.old\.old$/);
  expect(contents(folder)).toEqual({
    'a.txt': TEXT,
    'a.txt.old': 'older',
    'a.txt.old.old': 'mine',
  });
});

const start = (response, then?) =>
  response.writeHead(200, { 'content-length': TEXT.length }).write('hello', then);

test.each([
  ['is cut', (response) => start(response, () => response.destroy()), /broke off/],
  ['is cut and says so', (response) => response.end('hello'), /not the thesis's file/],
  ['is altered', (response) => response.end('hello World\n'), /not the thesis's file/],
  ['is missing', (response) => response.writeHead(404).end('no'), /answered 404 Not Found$/],
  ['is too long', (response) => response.write('x'.repeat(101)), /more than that file holds/],
  [
    'goes in a circle',
    (response, url) => response.writeHead(302, { location: url }).end(),
    /redirect/,
  ],
  ['never starts', () => {}, /silent for 0.3 s/, { patienceSeconds: 0.3 }],
  ['stalls', (response) => start(response), /silent for 0.3 s/, { patienceSeconds: 0.3 }],
])('a download that %s changes nothing', async (_, respond, cause, transfer = {}) => {
  const { from } = await serve(respond);
  const folder = scratchFolder({ 'a.txt': 'mine' });
  const failure = await fetchInto(folder, from, transfer).catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.message).toMatch(cause);
  expect(contents(folder)).toEqual({ 'a.txt': 'mine' });
});

test('a server that is down is named', async () => {
  const { from, server } = await serve(() => {});
  await once(server.close(), 'close');
  await expect(fetchInto(scratchFolder(), from)).rejects.toThrow(/a\.txt: .*ECONNREFUSED/);
});

test('so is a proxy that Node has ignored', async () => {
  const { from, server } = await serve(() => {});
  await once(server.close(), 'close');
  vi.stubEnv('HTTP_PROXY', from).stubEnv('NODE_USE_ENV_PROXY', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(fetchInto(scratchFolder(), from)).rejects.toThrow(/ignores https?_proxy unless/i);
});

test('a folder that cannot be written to is refused before any request', async () => {
  const { from, requests } = await serve((response) => response.end(TEXT));
  const notAFolder = join(scratchFolder({ file: '' }), 'file');
  await expect(fetchInto(notAFolder, from)).rejects.toThrow(/cannot write/);
  expect(requests).toEqual([]);
});

test('the command asks only the server of --from, and fails in one line', async () => {
  const { from, requests } = await serve((response) => response.writeHead(404).end());
  const [missing, seventh] = await Promise.all([
    download(from, ['--files', '2-3', '--corpus-dir', scratchFolder()]),
    download(from, ['--files', '7']),
  ]);
  expectRefusal(missing, /_5MB\.txt: the server answered 404/);
  expectRefusal(seventh, /from 1 to 6/);
  expect(requests).toEqual([`/data/${COURSE_NAMES[1]}`]);
});

test.skipIf(!hasRealFiles)('by default the real file 1 goes into the cache', async () => {
  const { from } = await serve((response) => response.end(readFileSync(realFile())));
  const cache = scratchFolder();
  const { status, stdout } = await download(from, [], { XDG_CACHE_HOME: cache });
  const path = join(cache, 'wikisearch', COURSE_NAMES[0]);
  expect([status, stdout]).toEqual([0, `File 1: saved ${path}\n`]);
  expect(readFileSync(path).equals(readFileSync(realFile()))).toBe(true);
});
