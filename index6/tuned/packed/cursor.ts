/** Walks the blocks of one word's list. */
import { FIRST_BLOCK_BYTES, LINK_BYTES, nextBlockBytes, readBlock } from './blocks.ts';
import { offsetOf, type Pool } from './pool.ts';

export class Cursor {
  private size = FIRST_BLOCK_BYTES;

  constructor(
    private readonly pool: Pool,
    /** The address of the block at hand. */
    private block: number,
    /** The address of the link of the list's last block. */
    private readonly lastLink: number,
  ) {}

  /** Puts this block's documents after the first `count` in the array, and returns the new count. */
  read(documents: Int32Array, count: number): number {
    const from = offsetOf(this.block);
    return readBlock(
      this.pool.pageOf(this.block),
      from,
      from + this.size - LINK_BYTES,
      documents,
      count,
    );
  }

  /** Moves on to the next block, if there is one. */
  hop(): boolean {
    if (this.link() === this.lastLink) return false;
    this.block = this.nextBlock();
    this.size = nextBlockBytes(this.size);
    return true;
  }

  private link(): number {
    return (this.block + this.size - LINK_BYTES) | 0;
  }

  private nextBlock(): number {
    return this.pool.linkAt(this.link());
  }
}
