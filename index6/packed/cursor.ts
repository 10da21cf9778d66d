/** Reads one word's documents from its blocks, in order. */
import { bytesFor, FIRST_BLOCK_BYTES, LINK_BYTES, nextBlockBytes, readNumber } from './blocks.ts';
import { offsetOf, type Pool } from './pool.ts';

export class Cursor {
  /** The document that was read last. */
  private document = -1;
  /** The block at hand: its size and page, the next byte to read, and where its link stands. */
  private size = FIRST_BLOCK_BYTES;
  private page!: DataView;
  private at = 0;
  private end = 0;
  private isLastBlock = false;

  constructor(
    private readonly pool: Pool,
    firstBlock: number,
    /** The address of the link of the list's last block. */
    private readonly lastLink: number,
  ) {
    this.enter(firstBlock);
  }

  /** The next document, or −1 after the last. */
  next(): number {
    if (this.at === this.end || this.page.getUint8(this.at) === 0) {
      if (this.isLastBlock) return -1;
      this.hop();
    }
    const gap = readNumber(this.page, this.at);
    this.at += bytesFor(gap);
    return (this.document += gap);
  }

  /**
   * The first document from `target` on, or −1. Targets must not fall. A block starts with a whole
   * document number, so the blocks before the target are hopped over and never decoded.
   */
  seek(target: number): number {
    if (this.document >= target) return this.document;
    while (!this.isLastBlock && this.firstOfNextBlock() <= target) this.hop();
    let document = this.next();
    while (document !== -1 && document < target) document = this.next();
    return document;
  }

  private firstOfNextBlock(): number {
    const block = this.page.getInt32(this.end, true);
    return readNumber(this.pool.pageOf(block), offsetOf(block)) - 1;
  }

  private hop(): void {
    this.size = nextBlockBytes(this.size);
    this.enter(this.page.getInt32(this.end, true));
  }

  private enter(block: number): void {
    const link = (block + this.size - LINK_BYTES) | 0;
    this.page = this.pool.pageOf(block);
    this.at = offsetOf(block);
    this.end = offsetOf(link);
    this.isLastBlock = link === this.lastLink;
    this.document = -1;
  }
}
