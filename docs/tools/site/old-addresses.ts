/** The first release of the site had other addresses. Each of them leads on to today's page. */
import { page } from '../../../shared/web/html.ts';
import type { Stage } from '../stages.ts';
import { titleOf } from './contents.ts';
import { MODULES } from './modules.ts';
import { PARTS } from './pages.ts';
import { addressOf, diffAddress, pageOf, relativeTo } from './places.ts';

/** The text of each page, by its name in the manuscript. */
export function oldAddresses(): Record<string, string> {
  const moved: Record<string, string> = { 'modules.html': '/reference/' };
  for (const from of [1, 2, 3, 4, 5] as const)
    moved[`diffs/${from}-${from + 1}.html`] = diffAddress(from, (from + 1) as Stage);
  for (const { name } of MODULES)
    moved[`modules/${name.replaceAll('/', '_')}.html`] = `/reference/${name}.html`;
  for (const file of Object.values(PARTS).flat()) {
    // A page was named after its title. Two titles differ only in case, so the second had a number.
    const name = titleOf(file)
      .replace(/[^\w-]/g, '_')
      .replace(/^universality$/, '$&-1');
    moved[`documents/${name}.html`] = addressOf(pageOf(file));
  }
  return Object.fromEntries(
    Object.entries(moved).map(([old, now]) => [`public/${old}`, redirect(relativeTo(old, now))]),
  );
}

function redirect(link: string): string {
  const script = `location.replace(document.links[0].href + location.hash)`;
  return page('Moved', '', `<a href="${link}">This page has moved.</a><script>${script}</script>`);
}
