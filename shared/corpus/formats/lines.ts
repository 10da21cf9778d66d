/** Cuts UTF-8 into lines, for the formats that go by them. */

export class Lines {
  /** The number of the line that was given last, from 1. */
  number = 0;
  private unfinished = '';
  private endedInCr = false;

  get pendingBytes(): number {
    return this.unfinished.length;
  }

  /** The lines that this chunk completes. They may end in LF, CRLF or CR. */
  *push(chunk: Buffer): Generator<string> {
    if (chunk.length === 0) return;
    const text = chunk.toString('utf8', this.endedInCr && chunk[0] === 0x0a ? 1 : 0);
    this.endedInCr = text.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop() ?? '';
    for (const line of lines) {
      this.number++;
      yield line;
    }
  }

  /** The last line, if it has no line end. */
  *finish(): Generator<string> {
    if (this.unfinished === '') return;
    this.number++;
    yield this.unfinished;
  }
}
