/**
 * How a word's documents are written down. Its list is a chain of blocks of 8, 16, … 256 bytes:
 *
 *     [ first document + 1 | gap | gap | … | zeros | address of the next block ]
 *
 * A gap is the distance from the document before, so a common word's gaps are tiny. A number takes
 * a byte for every 7 bits, low bits first, and a byte's top bit says that another follows.
 */

export const FIRST_BLOCK_BYTES = 8;
export const LARGEST_BLOCK_BYTES = 256;
export const LINK_BYTES = 4;

export function nextBlockBytes(size: number): number {
  return Math.min(2 * size, LARGEST_BLOCK_BYTES);
}

/** How many bytes a number below 2²⁸ takes. */
export function bytesFor(value: number): number {
  return value < 2 ** 7 ? 1 : value < 2 ** 14 ? 2 : value < 2 ** 21 ? 3 : 4;
}

export function writeNumber(page: DataView, at: number, value: number): void {
  for (; value >= 0x80; value >>= 7) page.setUint8(at++, value | 0x80);
  page.setUint8(at, value);
}

/** Decodes the block in `page[at … end)` into `documents` from `count` on, and returns the new count. */
export function readBlock(
  page: DataView,
  at: number,
  end: number,
  documents: Int32Array,
  count: number,
): number {
  let document = -1;
  while (at < end) {
    let byte = page.getUint8(at++);
    if (byte === 0) break;
    document += byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = page.getUint8(at++);
      document += (byte & 0x7f) << shift;
    }
    documents[count++] = document;
  }
  return count;
}
