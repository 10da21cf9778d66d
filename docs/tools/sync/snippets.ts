/** Cuts declarations out of the source by name, so that the source needs no markers. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { structuredPatch } from 'diff';
import ts from 'typescript';
import { ROOT } from '../../../shared/system/paths.ts';

/** The named classes, functions, constants or members of a file, with their comments, or all of it. */
export function snippet(file: string, names: string[]): string {
  if (names.length === 0) return readFileSync(join(ROOT, file), 'utf8');
  return names.map((name) => declaration(file, name) ?? missing(file, name)).join('\n');
}

/** How the named declarations change from one file to another. One that is new shows as added. */
export function snippetDiff(from: string, to: string, names: string[]): string {
  const changes = names.map((name) => {
    const [before = '', after = ''] = [declaration(from, name), declaration(to, name)];
    if (before === after) throw new Error(`${name} does not change from ${from} to ${to}`);
    const [hunk] = structuredPatch('', '', before, after, '', '', { context: 1000 }).hunks;
    return hunk.lines.map((line) => `${line.trimEnd()}\n`).join('');
  });
  return changes.join('\n');
}

function declaration(file: string, name: string): string | undefined {
  const text = readFileSync(join(ROOT, file), 'utf8');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const nodes = source.statements.flatMap((node): ts.Node[] =>
    ts.isClassDeclaration(node) ? [node, ...node.members] : [node],
  );
  const node = nodes.find((candidate) => nameOf(candidate) === name);
  if (node === undefined) return undefined;
  const start = node.getStart(source, true);
  const indent = source.getLineAndCharacterOfPosition(start).character;
  return `${text.slice(start - indent, node.end).replace(new RegExp(`^ {${indent}}`, 'gm'), '')}\n`;
}

function nameOf(node: ts.Node): string | undefined {
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return ts.getNameOfDeclaration(named as ts.Declaration)?.getText();
}

function missing(file: string, name: string): never {
  throw new Error(`${file} has no declaration named ${name}`);
}
