/** The lessons' diagrams. Those of Index 1 to 6 and the trie are drawn from the real engines, by Graphviz. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { createEngine, type VersionId } from '../../../experiments/versions.ts';
import { filled } from '../../../shared/testing/model.ts';
import { ROOT } from '../../../shared/system/paths.ts';
import { walk, type Item, type Structure, type TrieEntry } from '../../../shared/structure.ts';

/** In a table of 128 buckets, Java's hash gives "is" and "soft" the same one. */
const CORPUS = [
  { title: 'Ice', words: ['ice', 'is', 'ice'] },
  { title: 'Snow', words: ['snow', 'is', 'soft'] },
];

const TRIE_CORPUS = [
  { title: 'Ice', words: ['ice', 'is', 'icy'] },
  { title: 'Snow', words: ['snow', 'is', 'so', 'soft'] },
];

const STYLE = `rankdir=LR; nodesep=0.2; ranksep=0.3; pad=0.15;
node [shape=box, fontname=Helvetica, fontsize=12, height=0.3, width=0.4]; edge [arrowsize=0.7];`;
const ITEM = 'style="rounded,filled", fillcolor="#dcecf7"';
const MARKED = 'style="rounded,filled", fillcolor="#f9ec7a", penwidth=2';

/** The SVG of each diagram, by its path. */
export async function diagrams(): Promise<Map<string, string>> {
  const graphs = new Map<string, string>();
  for (const index of ['1', '2', '3', '4', '5', '6'] satisfies VersionId[]) {
    const engine = filled(await createEngine({ index, seed: 1 }), CORPUS);
    graphs.set(`index${index}`, graphOf(engine.view(), index === '2' ? 'is' : undefined));
  }
  graphs.set('trie', graphOf(filled(await createEngine({ index: 'trie' }), TRIE_CORPUS).view()));
  for (const name of ['packed', 'disk', 'queries']) {
    graphs.set(name, readFileSync(join(ROOT, 'docs', 'diagrams', `${name}.dot`), 'utf8'));
  }
  const viz = await instance();
  return new Map(
    [...graphs].map(([name, graph]) => [
      `docs/diagrams/${name}.svg`,
      viz.renderString(`digraph { ${STYLE}\n${graph} }`, { format: 'svg' }),
    ]),
  );
}

function graphOf(structure: Structure, searched?: string): string {
  const lines: string[] = [];
  const node = (label: string, style: string): string => {
    lines.push(`n${lines.length} [label="${label}", ${style}];`);
    return `n${lines.length - 1}`;
  };
  const link = (nodes: string[]): unknown => lines.push(`${nodes.join(' -> ')};`);

  function itemNode(item: Item): string {
    if ('document' in item)
      return node(
        `${item.word}\\nin ${item.document.title}`,
        item.word === searched ? MARKED : ITEM,
      );
    if ('count' in item)
      return node(
        `{${item.word}|${item.docs.join('|')}}`,
        'shape=record, style=filled, fillcolor="#dcecf7"',
      );
    const own = node(item.word, ITEM);
    if ('gaps' in item) return own;
    const docs = Array.from(walk(item.docs), ({ document }) =>
      node(document.title, 'shape=ellipse, fontsize=10, margin=0.03'),
    );
    lines.push(
      `{ ${'head' in structure ? 'rank=same;' : ''} ${[own, ...docs].join(' -> ')} [style=dashed]; }`,
    );
    return own;
  }

  function trieNode({ letter, item, children }: TrieEntry): string {
    const documents = item?.docs.slice(0, item.count).join(' ');
    const own = item
      ? node(`${letter}\\n${item.word}: ${documents}`, ITEM)
      : node(letter || 'root', 'shape=ellipse');
    for (const child of walk(children)) link([own, trieNode(child)]);
    return own;
  }

  if ('root' in structure) trieNode(structure.root);
  if ('head' in structure)
    link([node('head', 'shape=plain'), ...Array.from(walk<Item>(structure.head), itemNode)]);
  if ('buckets' in structure) {
    const used = structure.buckets.flatMap((head, bucket) => (head === null ? [] : [bucket]));
    const table = node(
      `buckets|…|${used.map((bucket) => `<b${bucket}> ${bucket}`).join('|…|')}|…`,
      'shape=record',
    );
    for (const bucket of used)
      link([`${table}:b${bucket}`, ...Array.from(walk<Item>(structure.buckets[bucket]), itemNode)]);
  }
  if ('titles' in structure) {
    const slots = Array.from(structure.titles, (title = '', id) => `${id}  ${title}\\l`);
    lines.push(`{ rank=sink; ${node(`titles|${slots.join('|')}`, 'shape=record')} }`);
  }
  return lines.join('\n');
}
