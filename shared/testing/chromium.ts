/** What all browser tests share: the system's Chromium, the screens, and axe. */
import axe from 'axe-core';
import { chromium, type Browser, type Page } from 'playwright-core';
import { onPath } from './command.ts';

export const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 390, height: 844 } };

/** Both widths in both modes, for `test.each`. */
export const LOOKS = [DESKTOP, PHONE].flatMap((screen) =>
  (['light', 'dark'] as const).map((colorScheme) => ({ ...screen, colorScheme })),
);

export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? onPath('chromium') ?? onPath('chromium-browser');
  const program = executablePath ? { executablePath } : { channel: 'chrome' };
  return chromium.launch({ ...program, args: ['--disable-gpu', '--disable-quic'] });
}

/** The serious and critical findings of axe on the page as it is now, a line for each. */
export async function seriousFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    'axe.run({ resultTypes: ["violations"] })',
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
