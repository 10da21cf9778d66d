/** Draws a scene. Text only ever enters the page as text nodes, so nothing pasted can become markup. */
import { walk, type Item } from '../../../shared/structure.ts';
import { counted } from '../../../shared/terminal/text.ts';
import type { Scene } from './scene.ts';

export function element(
  tag: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

export function drawScene(panel: HTMLElement, scene: Scene): void {
  const part = (name: string): HTMLElement => panel.querySelector(`.${name}`) as HTMLElement;
  const { structure, chains, event } = scene;
  part('counts').textContent = countsText(scene);
  part('event').textContent = event.text;
  part('event').dataset.kind = event.kind;
  part('answer').textContent = answerText(scene);
  part('overview').replaceChildren(
    ...('buckets' in structure ? [drawOverview(scene)] : []),
    ...drawTitles(scene),
  );
  part('drawing').replaceChildren(
    'buckets' in structure ? drawTable(scene) : drawChain(chains[0], scene),
  );

  const drawing = part('drawing');
  const focus =
    drawing.querySelector<HTMLElement>('.hit') ??
    drawing.querySelector('.visited') ??
    drawing.querySelector('.current');
  if (focus) drawing.scrollTop = focus.offsetTop - drawing.clientHeight / 2;
}

function countsText({
  chains,
  counts: { uniqueWords: u, postings, buckets: m, collisions, longestChain },
}: Scene): string {
  if (u === undefined) return counted(chains[0].length, 'item');
  const list = `u = ${u} · ${counted(postings ?? 0, 'posting')}`;
  return m === undefined
    ? list
    : `${list} · m = ${m} · α = ${(u / m).toFixed(2)} · ${counted(collisions ?? 0, 'collision')} · longest chain ${longestChain}`;
}

function answerText({ search }: Scene): string {
  if (search === undefined) return '';
  const { reply, visits } = search;
  const answer = reply.found ? (reply.documents?.join(', ') ?? 'found') : 'not found';
  return `${counted(visits, 'item')} visited: ${answer}`;
}

/** Every bucket as one small cell, so that a doubling can be seen. */
function drawOverview({ chains, current }: Scene): HTMLElement {
  const cells = chains.map((chain) => {
    const fill = ['', 'one', 'several'][Math.min(chain.length, 2)];
    return element('span', `${fill} ${current && chain.includes(current) ? 'here' : ''}`);
  });
  return element('div', 'buckets', ...cells);
}

function drawTable(scene: Scene): HTMLElement {
  const rows = scene.chains.flatMap((chain, bucket) => {
    if (chain.length === 0) return [];
    const row = drawChain(chain, scene);
    row.prepend(element('span', `bucket ${chain.length > 1 ? 'several' : ''}`, String(bucket)));
    return [row];
  });
  return element('div', 'table', ...rows);
}

function drawChain(chain: Item[], scene: Scene): HTMLElement {
  return element('div', 'chain', ...chain.map((item) => drawItem(item, scene)));
}

function drawItem(item: Item, scene: Scene): HTMLElement {
  const node = element('span', 'item', element('span', 'word', item.word), ...drawDocuments(item));
  node.title = item.word;
  node.classList.toggle('current', item === scene.current);
  node.classList.toggle('visited', scene.search?.visited.has(item) ?? false);
  node.classList.toggle('hit', isHit(item, scene));
  return node;
}

/** Round for a reference to a document, and square for a slot of an array. */
function drawDocuments(item: Item): HTMLElement[] {
  if ('count' in item)
    return Array.from(item.docs, (id, i) =>
      element('span', 'slot', i < item.count ? String(id) : ''),
    );
  const postings = 'docs' in item ? [...walk(item.docs)] : [item];
  return postings.map(({ document }) => element('span', 'reference', String(document.id)));
}

function isHit(item: Item, { search }: Scene): boolean {
  return search !== undefined && search.visited.has(item) && search.words.includes(item.word);
}

/** Index 6's look-up table. The titles that the word in focus points to are marked. */
function drawTitles(scene: Scene): HTMLElement[] {
  const { structure, chains, current, search } = scene;
  if (structure.kind !== 'look-up table') return [];
  const inFocus = chains.flat().filter((item) => (search ? isHit(item, scene) : item === current));
  const pointedTo = inFocus.flatMap((item) =>
    'count' in item ? item.docs.slice(0, item.count) : [],
  );
  const slots = Array.from(structure.titles, (title = '', id) =>
    element(
      'span',
      `title ${pointedTo.includes(id) ? 'pointed' : ''}`,
      element('span', 'slot', String(id)),
      element('span', 'word', title),
    ),
  );
  return [element('div', 'titles', ...slots)];
}
