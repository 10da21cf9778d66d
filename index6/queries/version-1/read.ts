/** Loads a saved index straight into its arrays. Nothing is believed before its checksum is. */
import { existsSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { explain, InputError } from '../../../shared/errors.ts';
import { SAMPLE } from '../../../shared/paths.ts';
import { PackedIndex } from '../../packed/engine.ts';
import { partsFrom } from '../../packed/image.ts';
import { PAGE_BYTES } from '../../packed/pool.ts';
import { MAGIC, piecesOf, SECTION_NAMES, SECTIONS, VERSION } from './format.ts';
import type { Contents, Header, SectionName } from './format.ts';

type Arrays = { [Name in SectionName]: InstanceType<(typeof SECTIONS)[Name]> };

export async function readIndex(path: string): Promise<Contents> {
  let file;
  try {
    file = await open(path);
    const found = await file.stat();
    if (!found.isFile())
      throw new InputError(`${path} is not a saved index: it is no regular file`);
    return readContents(new Input(path, file.fd, found.size));
  } catch (error) {
    throw explain(error, `read ${path}`);
  } finally {
    await file?.close();
  }
}

function readContents(input: Input): Contents {
  const { rule, summary, maxLoad, seeds, corpus, encoding, files, bytes } = readHeader(input);
  const arrays = Object.fromEntries(
    SECTION_NAMES.map((name) => [name, input.take<ArrayBufferView>(SECTIONS[name], bytes[name])]),
  ) as Arrays;
  const pages = [];
  for (let left = bytes.pool; left > 0; left -= PAGE_BYTES)
    pages.push(input.take(Uint8Array, Math.min(left, PAGE_BYTES)));
  input.verifyChecksum();
  if (input.left > 0) input.fail('is damaged: it goes on past its end');

  const engine = new PackedIndex();
  engine.parts = partsFrom({ ...arrays, pages, seeds: Int32Array.from(seeds) }, maxLoad);
  const { offsets, lengths, checksums } = arrays;
  const places = {
    path: corpusPath(input.path, corpus),
    encoding,
    files,
    offsets,
    lengths,
    checksums,
  };
  return { engine, rule, summary, places };
}

function readHeader(input: Input): Header {
  const magic = input.take(Uint8Array, Math.min(MAGIC.length, input.left));
  if (magic.length === 0) input.fail('is empty');
  if (!magic.every((byte, i) => byte === MAGIC[i])) {
    throw new InputError(`${input.path} is not a saved index; "wikisearch build" makes one`);
  }
  const [version, length] = input.take(Uint32Array, 8);
  if (version > VERSION) {
    throw new InputError(
      `${input.path} is in a newer format (version ${version}; this one reads ${VERSION}); upgrade wikisearch`,
    );
  }
  const json = input.take(Uint8Array, length);
  input.verifyChecksum();
  return JSON.parse(new TextDecoder().decode(json));
}

/** An index and its corpus that have moved together still find each other. */
function corpusPath(indexPath: string, corpus: Header['corpus']): string {
  if (corpus === null) return SAMPLE;
  return (
    [corpus.absolute, resolve(dirname(indexPath), corpus.relative)].find(existsSync) ??
    corpus.absolute
  );
}

class Input {
  private checksum = 0;

  constructor(
    readonly path: string,
    private readonly descriptor: number,
    /** The bytes that have not been read. */
    public left: number,
  ) {}

  take<A extends ArrayBufferView>(
    Type: { new (length: number): A; BYTES_PER_ELEMENT: number },
    bytes: number,
  ): A {
    if (bytes > this.left) this.fail('is cut short');
    this.left -= bytes;
    const array = new Type(bytes / Type.BYTES_PER_ELEMENT);
    for (const piece of piecesOf(array)) {
      for (let at = 0, read; at < piece.length; at += read) {
        read = readSync(this.descriptor, piece, at, piece.length - at, null);
        if (read === 0) this.fail('is cut short');
      }
      this.checksum = crc32(piece, this.checksum);
    }
    return array;
  }

  /** The next four bytes must be the checksum of all since the last one. */
  verifyChecksum(): void {
    const computed = this.checksum;
    if (this.take(Uint32Array, 4)[0] !== computed)
      this.fail('is damaged: its checksum does not match');
    this.checksum = 0;
  }

  fail(problem: string): never {
    throw new InputError(`${this.path} ${problem}; build it again`);
  }
}
