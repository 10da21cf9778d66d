/** Cuts UTF-8 into lines, for the formats that go by them. */

const [LF, CR] = [0x0a, 0x0d];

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
    let from = this.endedInCr && chunk[0] === LF ? 1 : 0;
    this.endedInCr = chunk[chunk.length - 1] === CR;
    // One letter beyond Latin-1 doubles a string's size and slows all work on it, so each line is decoded alone.
    const hasCr = chunk.includes(CR);
    for (let end; (end = hasCr ? eitherEnd(chunk, from) : chunk.indexOf(LF, from)) !== -1;) {
      const line = this.unfinished + chunk.toString('utf8', from, end);
      from = end + (chunk[end] === CR && chunk[end + 1] === LF ? 2 : 1);
      this.unfinished = '';
      this.number++;
      yield line;
    }
    this.unfinished += chunk.toString('utf8', from);
  }

  /** The last line, if it has no line end. */
  *finish(): Generator<string> {
    if (this.unfinished === '') return;
    this.number++;
    yield this.unfinished;
  }
}

function eitherEnd(chunk: Buffer, from: number): number {
  for (let at = from; at < chunk.length; at++) if (chunk[at] === LF || chunk[at] === CR) return at;
  return -1;
}
