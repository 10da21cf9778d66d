/**
 * Up to 4 GiB of bytes, handed out in blocks. It grows by a page at a time, so unlike a doubling
 * array it never holds an old and a new copy at once. Addresses pass 2³¹, where a signed integer
 * turns negative, so they are taken apart with `>>>` and `&` alone.
 */
import { checkCapacity, withRoom } from './growth.ts';

const PAGE_BITS = 18;
export const PAGE_BYTES = 2 ** PAGE_BITS;

export class Pool {
  private readonly pages: DataView[] = [];
  /** The next free address. */
  private used = 0;

  constructor(image: Uint8Array[] = []) {
    for (const [i, bytes] of image.entries()) {
      const page = withRoom(bytes, PAGE_BYTES);
      this.pages.push(new DataView(page.buffer, page.byteOffset, PAGE_BYTES));
      this.used = i * PAGE_BYTES + bytes.length;
    }
  }

  /** The address of `size` new bytes, all zero and all in one page. */
  allocate(size: number): number {
    const pagesEnd = this.pages.length * PAGE_BYTES;
    if (this.used + size > pagesEnd) {
      checkCapacity('bytes of postings', pagesEnd + PAGE_BYTES);
      this.pages.push(new DataView(new ArrayBuffer(PAGE_BYTES)));
      this.used = pagesEnd;
    }
    this.used += size;
    return this.used - size;
  }

  pageOf(address: number): DataView {
    return this.pages[address >>> PAGE_BITS];
  }

  linkAt(address: number): number {
    return this.pageOf(address).getInt32(offsetOf(address), true);
  }

  setLink(address: number, value: number): void {
    this.pageOf(address).setInt32(offsetOf(address), value, true);
  }

  image(): Uint8Array[] {
    return this.pages.map(
      ({ buffer, byteOffset }, i) =>
        new Uint8Array(buffer, byteOffset, Math.min(PAGE_BYTES, this.used - i * PAGE_BYTES)),
    );
  }
}

/** Where an address lies within its page. */
export function offsetOf(address: number): number {
  return address & (PAGE_BYTES - 1);
}
