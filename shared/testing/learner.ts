/** Learners' folders for tests: Index 4 with one change, and an engine of another shape. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../system/paths.ts';
import { scratchFolder } from './files.ts';

const textOf = (name: string) => readFileSync(join(ROOT, 'index4', name), 'utf8');

/** For each mistake, some code of Index 4 and what takes its place. */
export const MISTAKES = {
  none: ['', ''],
  throws: ['!== word) item = item.next', '!== word) item = item.nxt'],
  hangs: ['!== word) item = item.next', '!== word) item = item'],
  hoards: ['; doc = doc.next)', ';)'],
  reverses: ['documents.reverse()', 'documents'],
  hidesBuckets: ['buckets: this.buckets }', 'buckets: this.buckets.slice(64) }'],
  prints: ['this.u++;', 'this.u++; console.log(word);'],
  exits: ['this.u++;', 'process.exit(0);'],
  shares: ['private buckets = new', 'private buckets = globalThis.all ??= new'],
  cannotBeParsed: ['this.u++;', 'this.u+;'],
};

/** The folder, and the place of the change as in "engine.ts:71". */
export function index4With(mistake: keyof typeof MISTAKES, name: string = mistake) {
  const [right, wrong] = MISTAKES[mistake];
  const source = textOf('engine.ts');
  expect(source).toContain(right);
  const line = source.slice(0, source.indexOf(right)).split('\n').length;
  const folder = folderOf(name, source.replace(right, wrong));
  return { folder, line, place: `engine.ts:${line}` };
}

/** It has no view. */
export function mapEngine(name = 'map') {
  const source = `export class Mine {
    lists = new Map();
    d = 0;
    add(title, words) {
      const document = { id: this.d++, title };
      for (const word of new Set(words)) this.lists.set(word, [...this.search(word), document]);
    }
    search = (word) => this.lists.get(word) ?? [];
  }`;
  return folderOf(name, source);
}

function folderOf(name: string, source: string) {
  const files = { [`${name}/engine.ts`]: source, [`${name}/hash.ts`]: textOf('hash.ts') };
  return join(scratchFolder(files), name);
}
