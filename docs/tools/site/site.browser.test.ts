/** The built site in the system's Chromium, served below a base path. Run it with `npm run test:site`. */
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { toHtml } from '../../../experiments/harness/report/html.ts';
import { ROOT } from '../../../shared/system/paths.ts';
import { onPath } from '../../../shared/testing/command.ts';
import { index4With, mapEngine } from '../../../shared/testing/learner.ts';
import { serveExplorer } from '../explorer/server.ts';

const SITE = join(ROOT, '.site');
const BASE = '/some/course/';
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

const server = createServer(({ url }, response) => {
  const path = join(SITE, url.split('?')[0].slice(BASE.length));
  if (!url.startsWith(BASE) || !existsSync(path))
    return response.writeHead(url === '/favicon.ico' ? 204 : 404).end();
  response
    .writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
    .end(readFileSync(path));
});
let browser, page, home, troubles;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  home = `http://127.0.0.1:${server.address().port}${BASE}`;
  const executablePath = process.env.CHROMIUM ?? onPath('chromium') ?? onPath('chromium-browser');
  const program = executablePath ? { executablePath } : { channel: 'chrome' };
  browser = await chromium.launch({ ...program, args: ['--disable-gpu', '--disable-quic'] });
});
afterAll(async () => {
  await browser?.close();
  server.close();
});
beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('response', (response) => response.ok() || troubles.push(response.url()));
  page.on('request', (request) => request.url().startsWith(home) || troubles.push(request.url()));
  await page.goto(`${home}explorer/index.html`);
});
afterEach(async () => {
  await page.close();
  expect(troubles).toEqual([]);
});

const textOf = (selector) => page.locator(selector).allTextContents();
const press = (name) => page.getByRole('button', { name, exact: true }).click();

test('every link and image of the site is there', () => {
  const pages = readdirSync(SITE, { recursive: true }).filter((name) => name.endsWith('.html'));
  const dead = pages.flatMap((name) =>
    [...readFileSync(join(SITE, name), 'utf8').matchAll(/ (?:href|src)="(?!https?:)([^"#?]+)/g)]
      .filter(
        ([, target]) =>
          target.startsWith('/') ||
          !existsSync(join(SITE, dirname(name), decodeURIComponent(target))),
      )
      .map(([, target]) => `${name}: ${target}`),
  );
  expect(pages.length).toBeGreaterThan(50);
  expect(dead).toEqual([]);
});

test('no table of the report is cut off in a window of 1,200 pixels', async () => {
  const folder = join(ROOT, 'docs', 'results');
  const results = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  await page.setViewportSize({ width: 1200, height: 720 });
  await page.setContent(toHtml(results));
  const hidden = await page
    .locator('figure')
    .evaluateAll((figures) => figures.map((figure) => figure.scrollWidth - figure.clientWidth));
  expect(new Set(hidden)).toEqual(new Set([0]));
});

test('the menu leads to a lesson, and from there to the diffs', async () => {
  await page.goto(`${home}index.html`);
  await page.locator('.col-content').getByRole('link', { name: 'Index 4' }).first().click();
  expect((await textOf('h1')).join()).toMatch(/^Index 4/);
  await page.locator('.site-menu').getByRole('link', { name: 'Side-by-side diffs' }).click();
  expect(await textOf('h1')).toEqual(['From Index 1 to Index 2']);
});

test('the keyboard steps, plays, and reaches a doubling within a minute of play', async () => {
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft'])
    await page.keyboard.press(key);
  expect(await textOf('.panel:first-child .word')).toEqual(['search', 'engine']);
  await page.keyboard.press('p');
  await page.locator('.panel:first-child .word', { hasText: 'answers' }).waitFor();
  for (const key of ['p', 'd']) await page.keyboard.press(key);
  expect((await textOf('.event'))[1]).toMatch(/doubles to 256 buckets/);
  expect(await page.locator('.buckets > *').count()).toBe(256);
  expect((await page.inputValue('#position')) / (await page.inputValue('#speed'))).toBeLessThan(60);
});

test('a query lights up the items that the engine visits', async () => {
  await page.selectOption('#left', '1');
  await page.selectOption('#right', '6');
  await press('End');
  await page.fill('#query', 'zebra');
  expect((await textOf('.answer'))[0]).toBe('797 items visited: not found');
  expect(await page.locator('.panel:first-child .visited').count()).toBe(797);
  await page.fill('#query', 'Mersenne');
  expect((await textOf('.answer'))[1]).toMatch(/^\d items? visited: Mersenne prime$/);
  expect(await textOf('.pointed .word')).toEqual(['Mersenne prime']);
});

test('the colliding words fill one chain of Index 4, and Index 5 spreads them by its seed', async () => {
  await page.selectOption('#left', '5');
  await press('Colliding words');
  await press('End');
  const [five, four] = (await textOf('.counts')).map((text) => Number(text.split(' ').at(-1)));
  expect([five < 16, four >= 160]).toEqual([true, true]);
  const layouts = new Set([`${await textOf('.panel:first-child .bucket')}`]);
  await page.fill('#seed', '2');
  layouts.add(`${await textOf('.panel:first-child .bucket')}`);
  await page.selectOption('#hash', 'h5');
  expect(layouts.add(`${await textOf('.panel:first-child .bucket')}`).size).toBe(3);
});

test('pasted text stays text, and a long one is cut with a notice', async () => {
  await page.selectOption('#right', '6');
  await page.click('summary');
  await page.fill('#text', `<img/src=x/onerror=alert(1)>\n${'<b>ice '.repeat(2000)}`);
  await press('End');
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect((await textOf('.title .word'))[0]).toBe('<img/src=x/onerror=alert(1)>');
  expect((await textOf('#notice'))[0]).toMatch(/only its first 1000 words/);
});

test('it follows a dark system, and the button turns it light', async () => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.reload();
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  expect(await background()).toBe('rgb(20, 23, 28)');
  await press('Light / dark');
  expect(await background()).toBe('rgb(255, 255, 255)');
});

test('an address leads to its state, and follows the controls', async () => {
  await page.goto(`${home}explorer/index.html#left=5&at=before-doubling&query=list&lod=1`);
  await expect.poll(async () => (await textOf('.counts'))[1]).toMatch(/^u = 127 .* m = 128 /);
  expect((await textOf('#notice'))[0]).toContain('lod=1');
  await press('Step');
  await page.selectOption('#hash', 'h4');
  await page.waitForURL(/#left=5&right=4&query=list&hash=h4&at=300$/);
  const shown = await textOf('.panel');
  await page.reload();
  expect(await textOf('.panel')).toEqual(shown);
});

test("the pages' links to the explorer lead to the site's own", async () => {
  await page.goto(`${home}index.html`);
  await page.locator('.site-menu').getByText('Manual').click();
  await page.locator('.site-menu').getByRole('link', { name: 'Your own engine' }).click();
  const link = await page.getByRole('link', { name: 'this link' }).evaluate(({ href }) => href);
  expect(link).toBe(`${home}explorer/index.html#left=3&right=4&at=before-doubling`);
});

test.each([
  ['none', '.counts', /^u = 305 .* m = 512 .* 78 collisions/],
  ['map', '.answer', /^Mersenne prime$/],
  ['reverses', '.problem', /^It answers wrongly: search/],
  ['throws', '.problem', /^It throws TypeError: .*engine\.ts:\d+\)$/],
  ['cannotBeParsed', '.problem', /^cannot load .*engine\.ts:\d+:\d+/],
  ['hangs', '.problem', /is there an endless loop/],
  ['hoards', '.problem', /endless loop|RangeError/],
])("explore shows a learner's engine (%s) beside Index 4", async (mistake, part, shown) => {
  const folder = mistake === 'map' ? mapEngine() : index4With(mistake).folder;
  const { server, address } = await serveExplorer(0, folder);
  onTestFinished(() => void server.close());
  const own = await browser.newPage();
  await own.goto(`${address}#at=end&query=Mersenne`);
  const texts = (selector) => own.locator(selector).allTextContents();
  await expect.poll(async () => (await texts(part))[1], { timeout: 60_000 }).toMatch(shown);
  expect((await texts('.counts'))[0]).toMatch(/^u = 305 /);
  await own.close();
});
