/** Draws a scene. Text only ever enters the page as text nodes, so nothing pasted can become markup. */
import { counted } from '../../../shared/terminal/text.ts';
import type { Box, Scene } from './scene.ts';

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
  const { chains, counts, event, mistake } = scene;
  const isTable = counts?.buckets !== undefined;
  part('problem').textContent = mistake ? `It answers wrongly: ${mistake}` : '';
  part('counts').textContent = countsText(scene);
  part('event').textContent = event.text;
  part('event').dataset.kind = event.kind;
  part('answer').textContent = answerText(scene);
  part('overview').replaceChildren(...(isTable ? [drawOverview(scene)] : []), ...drawTitles(scene));
  part('drawing').replaceChildren(isTable ? drawTable(scene) : drawChain(chains[0] ?? []));

  const drawing = part('drawing');
  const focus =
    drawing.querySelector<HTMLElement>('.hit') ??
    drawing.querySelector('.visited') ??
    drawing.querySelector('.current');
  if (focus) drawing.scrollTop = focus.offsetTop - drawing.clientHeight / 2;
}

/** In place of a scene that could not be made. */
export function drawProblem(panel: HTMLElement, problem: string): void {
  for (const part of panel.querySelectorAll(':scope > p, :scope > div'))
    part.textContent = part.matches('.problem') ? problem : '';
}

function countsText({ chains, counts }: Scene): string {
  if (counts === undefined) return 'It has no view() that can be drawn, but you can search it.';
  const { uniqueWords: u, postings, buckets: m, collisions, longestChain } = counts;
  if (u === undefined) return counted(chains[0].length, 'item');
  const list = `u = ${u} · ${counted(postings ?? 0, 'posting')}`;
  return m === undefined
    ? list
    : `${list} · m = ${m} · α = ${(u / m).toFixed(2)} · ${counted(collisions ?? 0, 'collision')} · longest chain ${longestChain}`;
}

function answerText({ search, counts }: Scene): string {
  if (search === undefined) return '';
  const { reply, visits } = search;
  const answer = reply.found ? (reply.documents?.join(', ') ?? 'found') : 'not found';
  return counts === undefined ? answer : `${counted(visits, 'item')} visited: ${answer}`;
}

/** Every bucket as one small cell, so that a doubling can be seen. */
function drawOverview({ chains }: Scene): HTMLElement {
  const overview = element('div', 'buckets');
  for (const chain of chains) {
    const fill = ['', 'one', 'several'][Math.min(chain.length, 2)];
    overview.append(element('span', `${fill} ${chain.some((box) => box.isCurrent) ? 'here' : ''}`));
  }
  return overview;
}

function drawTable({ chains }: Scene): HTMLElement {
  const rows = chains.flatMap((chain, bucket) => {
    if (chain.length === 0) return [];
    const row = drawChain(chain);
    row.prepend(element('span', `bucket ${chain.length > 1 ? 'several' : ''}`, String(bucket)));
    return [row];
  });
  return element('div', 'table', ...rows);
}

function drawChain(chain: Box[]): HTMLElement {
  return element('div', 'chain', ...chain.map(drawBox));
}

function drawBox({ word, documents, isArray, isCurrent, isVisited, isHit }: Box): HTMLElement {
  // Round for a reference to a document, and square for a slot of an array.
  const ids = documents.map((id) => element('span', isArray ? 'slot' : 'reference', `${id ?? ''}`));
  const node = element('span', 'item', element('span', 'word', word), ...ids);
  node.title = word;
  node.classList.toggle('current', isCurrent);
  node.classList.toggle('visited', isVisited);
  node.classList.toggle('hit', isHit);
  return node;
}

/** Index 6's look-up table. The titles that the word in focus points to are marked. */
function drawTitles({ titles, chains, search }: Scene): HTMLElement[] {
  if (titles === undefined) return [];
  const inFocus = chains.flat().filter((box) => (search ? box.isHit : box.isCurrent));
  const pointedTo = inFocus.flatMap(({ documents }) => documents);
  const slots = titles.map((title, id) =>
    element(
      'span',
      `title ${pointedTo.includes(id) ? 'pointed' : ''}`,
      element('span', 'slot', String(id)),
      element('span', 'word', title),
    ),
  );
  return [element('div', 'titles', ...slots)];
}
