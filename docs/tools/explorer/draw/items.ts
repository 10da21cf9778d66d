/** Draws items: alone, in a list, and in the buckets of a table. */
import { counted } from '../../../../shared/terminal/text.ts';
import type { Box, Chain, Posting, Slot } from '../scene/picture.ts';
import { classes, div, span } from './element.ts';

export function drawBox(box: Box): HTMLElement {
  const { word, holds, postings, unusedSlots, isRead, isCurrent, isHit } = box;
  return span(
    classes({ item: true, visited: isRead, current: isCurrent, hit: isHit }),
    span('word', word),
    ...postings.map((posting) => drawPosting(posting, holds)),
    ...Array.from({ length: unusedSlots }, () => span('slot unused')),
  );
}

export function drawChain({ boxes }: Chain): HTMLElement {
  return div('chain', ...boxes.map(drawBox));
}

/** One bucket to a row. If a query looked in several, the rows between them are folded away. */
export function drawTable(chains: Chain[]): HTMLElement {
  const isFolded = chains.filter(({ isRead }) => isRead).length > 1;
  const table = div('table');
  let skipped = 0;
  function endFold(): void {
    if (skipped > 0) table.append(div('fold', `${counted(skipped, 'bucket')} skipped`));
    skipped = 0;
  }
  chains.forEach((chain, bucket) => {
    if (isFolded && !chain.isRead && !hasCurrent(chain)) return void skipped++;
    endFold();
    const number = span(classes({ bucket: true, several: chain.boxes.length > 1 }), `${bucket}`);
    const row = div(classes({ row: true, looked: chain.isRead }), number, drawChain(chain));
    if (chain.isRead && !chain.boxes.some(({ isHit }) => isHit))
      row.lastElementChild?.append(span('miss', chain.boxes.length > 0 ? 'not here' : 'empty'));
    table.append(row);
  });
  endFold();
  return table;
}

/** Every bucket as one small cell, so that a doubling can be seen. */
export function drawOverview(chains: Chain[]): HTMLElement[] {
  return chains.map((chain) => {
    const { boxes, isRead } = chain;
    const [one, several] = [boxes.length === 1, boxes.length > 1];
    return span(classes({ one, several, here: hasCurrent(chain), looked: isRead }));
  });
}

/** The look-up table, without its unused slots. */
export function drawTitles(titles: Slot[]): HTMLElement[] {
  return titles.flatMap(({ text, isRead }, id) =>
    text === '' ? [] : span(classes({ entry: true, read: isRead }), span('slot', `${id}`), text),
  );
}

function hasCurrent({ boxes }: Chain): boolean {
  return boxes.some(({ isCurrent }) => isCurrent);
}

/** Round for a reference to a document, and square for a slot of an array. */
function drawPosting(posting: Posting, holds: Box['holds']): HTMLElement {
  const { text, positions, count } = posting;
  if (holds === 'bytes') return drawSlot(posting, `slot byte ${Number(text) < 128 ? '' : 'more'}`);
  if (holds !== 'numbers') return drawSlot(posting, 'reference');
  const more = count
    ? [drawSlot({ ...count, text: `×${count.text}` }, 'count')]
    : positions?.map((position) =>
        drawSlot({ ...position, text: `@${position.text}` }, 'position'),
      );
  const slot = drawSlot(posting, 'slot');
  return more ? span('posting', slot, ...more) : slot;
}

function drawSlot({ text, isRead }: Slot, kind: string): HTMLElement {
  return span(classes({ [kind]: true, read: isRead }), text);
}
