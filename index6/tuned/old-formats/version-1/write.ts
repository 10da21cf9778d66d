/** Saves an index: a header, and then its arrays as they lie in memory. Nothing is copied. */
import { dirname, relative, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAtomically } from '../../../../shared/system/atomic-write.ts';
import { refuseToWriteOver } from '../../../../shared/corpus/overlap.ts';
import { SAMPLE } from '../../../../shared/system/paths.ts';
import { MAGIC } from '../../disk/file/format.ts';
import { piecesOf, SECTION_NAMES, VERSION, type Contents, type Header } from './format.ts';
import { imageOf } from './image.ts';

export async function writeIndex(path: string, contents: Contents): Promise<void> {
  await refuseToWriteOver(contents.places.path, path);
  await writeAtomically(path, bytesOf(path, contents));
}

function* bytesOf(
  path: string,
  { engine, rule, summary, places }: Contents,
): Generator<Uint8Array> {
  const { seeds, pages, ...arrays } = { ...imageOf(engine.parts), ...places };
  const sizes = SECTION_NAMES.map((name) => [name, arrays[name].byteLength]);
  const header: Header = {
    rule,
    summary,
    maxLoad: engine.parts.table.maxLoad,
    seeds: [...seeds],
    corpus:
      places.path === SAMPLE
        ? null
        : { absolute: places.path, relative: relative(dirname(resolve(path)), places.path) },
    encoding: places.encoding,
    files: places.files,
    bytes: {
      ...Object.fromEntries(sizes),
      pool: pages.reduce((sum, page) => sum + page.length, 0),
    },
  };
  const json = Buffer.from(JSON.stringify(header));
  yield* withChecksum([MAGIC, Uint32Array.of(VERSION, json.length), json]);
  yield* withChecksum([...SECTION_NAMES.map((name) => arrays[name]), ...pages]);
}

function* withChecksum(arrays: ArrayBufferView[]): Generator<Uint8Array> {
  let checksum = 0;
  for (const piece of arrays.flatMap((array) => [...piecesOf(array)])) {
    checksum = crc32(piece, checksum);
    yield piece;
  }
  yield* piecesOf(Uint32Array.of(checksum));
}
