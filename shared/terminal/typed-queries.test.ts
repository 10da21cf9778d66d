import { describe, expect, test } from 'vitest';
import { pipedLines } from './typed-queries.ts';

const littleEndian = (text) => Buffer.from(text, 'utf16le');

async function linesOf(bytes, chunkSize = Infinity) {
  async function* chunks() {
    for (let i = 0; i < bytes.length; i += chunkSize) yield bytes.subarray(i, i + chunkSize);
  }
  const lines = [];
  for await (const line of pipedLines(chunks())) if (line !== '') lines.push(line);
  return lines;
}

describe.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', littleEndian],
  ['UTF-16BE', (text) => littleEndian(text).swap16()],
])('%s', (_, encode) => {
  test.each([
    ['hash\r\ncafé\r\n🦊\r\n', ['hash', 'café', '🦊']],
    ['上海\r\n', ['上海']],
    ['привет\n', ['привет']],
    ['a\rb\n\nc', ['a', 'b', 'c']],
    ['no line end', ['no line end']],
    ['ice\u2028age\u2029\n', ['ice\u2028age\u2029']],
    ['', []],
  ])('%j is read with and without a byte-order mark', async (text, lines) => {
    expect(await linesOf(encode(text))).toEqual(lines);
    expect(await linesOf(encode(`\ufeff${text}`))).toEqual(lines);
  });

  test('a chunk may end inside a character', async () => {
    expect(await linesOf(encode('hash\r\ncafé 🦊\r\n'), 1)).toEqual(['hash', 'café 🦊']);
  });
});

test('a stray zero byte does not make UTF-8 into UTF-16', async () => {
  expect(await linesOf(Buffer.from('ice\0age\nsnow\n'))).toEqual(['ice\0age', 'snow']);
});

test('a line is given before more is read', async () => {
  async function* oneLine() {
    yield Buffer.from('a\n');
    throw new Error('the writer waits for the answer');
  }
  expect((await pipedLines(oneLine()).next()).value).toBe('a');
});
