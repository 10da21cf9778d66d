/** An ESLint rule. The usual ones overlook `import type`, which ties two files together all the same. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

export const noImportCircles = {
  meta: { type: 'problem', messages: { circle: 'A circle of imports: {{files}}' } },
  create({ filename, cwd, report, sourceCode }) {
    return {
      Program() {
        const visited = new Set();
        for (const { path, at } of importsIn(filename, sourceCode.text)) {
          const way = wayBetween(path, filename, visited);
          if (way === undefined) continue;
          const files = [filename, ...way].map((file) => relative(cwd, file)).join(' → ');
          report({ loc: sourceCode.getLocFromIndex(at), messageId: 'circle', data: { files } });
        }
      },
    };
  },
};

/** A depth-first search along the imports. */
function wayBetween(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from) || !existsSync(from)) return undefined;
  visited.add(from);
  for (const { path } of importsOfFile(from)) {
    const way = wayBetween(path, to, visited);
    if (way !== undefined) return [from, ...way];
  }
  return undefined;
}

const known = new Map();

function importsOfFile(file) {
  const text = readFileSync(file, 'utf8');
  if (known.get(file)?.text !== text) known.set(file, { text, imports: importsIn(file, text) });
  return known.get(file).imports;
}

function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ path: resolve(dirname(file), fileName), at: pos }));
}
