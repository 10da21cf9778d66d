/** Cuts a text between words: each piece is `size` bytes, and then the rest of its last word. */
export function* pieces(
  text: Buffer,
  size: number,
  endsWord: (byte: number) => boolean,
): Generator<Buffer> {
  for (let from = 0, to; from < text.length; from = to) {
    to = from + size;
    while (to < text.length && !endsWord(text[to])) to++;
    yield text.subarray(from, to);
  }
}
