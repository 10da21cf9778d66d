/** Finds a page's dead links. Those to other sites are not followed, so that CI needs no network. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function deadLinks(path: string): string[] {
  return linksOf(path).filter((target) => {
    const [file, anchor] = target.split('#');
    const linked = file === '' ? path : join(dirname(path), file);
    return !existsSync(linked) || (anchor !== undefined && !anchorsOf(linked).includes(anchor));
  });
}

/** The targets of a page's links and images within the repository. */
export function linksOf(path: string): string[] {
  const targets = Array.from(proseOf(path).matchAll(/\]\(([^)\s]+)\)/g), ([, target]) => target);
  return targets.filter((target) => !/^https?:/.test(target));
}

/** As GitHub makes it. The site does the same, so that one link serves both. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

function anchorsOf(path: string): string[] {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));
}

function proseOf(path: string): string {
  return readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');
}
