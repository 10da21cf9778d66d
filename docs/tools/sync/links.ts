/** Finds a page's dead links. Those to other sites are not followed, so that CI needs no network. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function deadLinks(path: string): string[] {
  const targets = Array.from(proseOf(path).matchAll(/\]\(([^)\s]+)\)/g), ([, target]) => target);
  return targets.filter((target) => {
    if (/^https?:/.test(target)) return false;
    const [file, anchor] = target.split('#');
    const linked = file === '' ? path : join(dirname(path), file);
    return !existsSync(linked) || (anchor !== undefined && !anchorsOf(linked).includes(anchor));
  });
}

/** As GitHub makes them from the headings. */
function anchorsOf(path: string): string[] {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function proseOf(path: string): string {
  return readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');
}
