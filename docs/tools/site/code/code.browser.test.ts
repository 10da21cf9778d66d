/** The source pages and the diffs of the built site. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../shared/system/paths.ts';
import { sourcesOf } from '../../sources.ts';
import { PHONE, pressOn, titleIs, useSite } from '../testing/browser.ts';

const site = useSite();
const linesOf = (text) => text.trimEnd().split('\n');

test("a lesson's link to a file opens the whole file, numbered and in colour", async () => {
  const page = await site.open('index1/');
  await page.getByRole('link', { name: 'engine.ts', exact: true }).first().click();
  await titleIs(page, /^The source of Index 1/);
  const lines = linesOf(sourcesOf(1).get('engine.ts'));
  expect(await page.locator('.line code').allTextContents()).toEqual(lines);
  expect(await page.locator('.line .number').last().textContent()).toBe(`${lines.length}`);
  const colour = (kind) =>
    page
      .locator(kind)
      .first()
      .evaluate((e) => getComputedStyle(e).color);
  expect(await colour('.keyword')).not.toBe(await colour('.comment'));
});

test('a line has an address, and an import leads to its file', async () => {
  const page = await site.open('index4/source.html');
  await page.locator('.number').nth(11).click();
  expect(page.url()).toBe(`${site.home}index4/source.html#enginets-L12`);
  expect(await page.locator(':target .number').textContent()).toBe('12');
  await page.getByRole('link', { name: "'../shared/structure.ts'" }).click();
  await titleIs(page, /^shared\/structure\.ts/);
  const text = readFileSync(join(ROOT, 'shared', 'structure.ts'), 'utf8');
  expect(await page.locator('.line code').allTextContents()).toEqual(linesOf(text));
});

test('a lesson leads to its diff, where the keyboard unfolds lines and picks any pair', async () => {
  const page = await site.open('index6/steps/spelling/');
  await page.getByRole('link', { name: 'Diff from Trie' }).click();
  await page.getByText('From Trie to Spelling').waitFor();

  const folded = page.locator('main details').first();
  expect(await folded.locator('.line').first().isVisible()).toBe(false);
  await pressOn(page, folded.locator('summary'));
  expect(await folded.locator('.line').first().isVisible()).toBe(true);

  await pressOn(page, page.getByRole('combobox', { name: 'From' }), 'Home');
  await pressOn(page, page.getByRole('button', { name: 'Swap' }));
  await page.getByText('From Spelling to Index 1').waitFor();
  expect(page.url()).toBe(`${site.home}diff/#from=spelling&to=1`);
  await page.reload();
  await page.getByText('From Spelling to Index 1').waitFor();
});

test('a changed line stands beside the old one, and below it on a phone', async () => {
  async function places(options) {
    const page = await site.open('diff/#from=3&to=4', options);
    const box = (text) => page.locator('.line', { hasText: text }).boundingBox();
    const [old, next] = [await box('export class Index3'), await box('export class Index4')];
    return { isBeside: next.x > old.x, isBelow: next.y > old.y };
  }
  expect(await places({})).toEqual({ isBeside: true, isBelow: false });
  expect(await places(PHONE)).toEqual({ isBeside: false, isBelow: true });
});

test('an address that names no engine gets a message, in which the name stays text', async () => {
  const page = await site.open('diff/#from=<b>7&to=4');
  await page.getByText('From Index 1 to Index 4').waitFor();
  expect(await page.getByRole('alert').textContent()).toContain('"<b>7", which is no version');
});
