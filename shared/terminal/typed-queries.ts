/** The queries on stdin, one a line: typed at a prompt, or piped in. */

export async function* typedQueries(): AsyncGenerator<string> {
  for await (const line of process.stdin.isTTY ? promptedLines() : pipedLines(process.stdin)) {
    if (line.trim() !== '') yield line.trim();
  }
}

async function* promptedLines(): AsyncGenerator<string> {
  const { createInterface } = await import('node:readline');
  // The prompt goes to stderr, so that stdout holds nothing but answers.
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  let isOpen = true;
  lines.on('close', () => (isOpen = false));

  process.stderr.write('Type a query and press Enter. Ctrl-D ends.\n');
  lines.prompt();
  for await (const line of lines) {
    yield line;
    if (isOpen) lines.prompt();
  }
  process.stderr.write('\n');
}

/**
 * Gives each line as soon as it has ended, since the writer may be waiting for the answer.
 * `readline` would not do: it knows only UTF-8, and since Node 24 it also ends a line at U+2028.
 */
export async function* pipedLines(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let unfinished = '';
  for await (const text of decoded(input)) {
    const lines = text.split(/[\r\n]/);
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    yield* lines;
  }
  yield unfinished;
}

async function* decoded(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const held: Buffer[] = [];
  let decoder: TextDecoder | undefined;
  for await (const chunk of input) {
    held.push(chunk);
    if (!decoder && !chunk.includes('\n') && !chunk.includes('\r')) continue;
    const bytes = Buffer.concat(held.splice(0));
    decoder ??= new TextDecoder(encodingOf(bytes));
    yield decoder.decode(bytes, { stream: true });
  }
  const bytes = Buffer.concat(held);
  yield (decoder ?? new TextDecoder(encodingOf(bytes))).decode(bytes);
}

/** PowerShell writes UTF-16, not always with a byte-order mark. Its zero bytes give it away. */
function encodingOf(start: Buffer): string {
  const bytes = start.subarray(0, 4096);
  const pairs = Array.from({ length: bytes.length >> 1 }, (_, i) => bytes.subarray(2 * i));
  const fits = (units: number[]): boolean =>
    units[0] === 0xfeff ||
    units.includes(0x0a) ||
    units.includes(0x0d) ||
    2 * units.filter((unit) => 0 < unit && unit < 0x100).length > units.length;
  if (fits(pairs.map((pair) => pair.readUInt16LE()))) return 'utf-16le';
  return fits(pairs.map((pair) => pair.readUInt16BE())) ? 'utf-16be' : 'utf-8';
}
