/** One file through the stages of the reader: bytes → UTF-8 → documents. */
import { InputError } from '../system/errors.ts';
import { refuseKnownBinary } from './binary.ts';
import { xmlEncoding } from './choose-encoding.ts';
import { byStart, type Chunks } from './chunks.ts';
import { readContent } from './content.ts';
import type { CorpusFile } from './corpus-file.ts';
import { toUtf8 } from './encoding.ts';
import type { UnstrippedDocument } from './formats/format.ts';
import { PARSERS } from './formats/parsers.ts';
import { recognise, TELLING_BYTES, type FormatName } from './formats/recognise.ts';
import { END_MARKER, Splitter } from './splitter.ts';

const DOCUMENT_LIMIT_MIB = 64;

/** Few notes are longer than this, and few corpora are shorter. */
const LARGE_FILE_BYTES = 100_000;

export interface FileOptions {
  encoding?: string;
  format?: FormatName;
  /** Told of the bytes as they come from the disk. */
  onBytes?: (count: number) => void;
  /** Told if the file is large, and for want of a marker or a known format became one document. */
  onUnsplit: () => void;
}

/** The documents of a file, a chunk's worth at a time: to wait for each alone would be slower. */
export function readFile(
  file: CorpusFile,
  options: FileOptions,
): AsyncIterable<UnstrippedDocument[]> {
  function read(start: Buffer, content: Chunks): AsyncIterable<UnstrippedDocument[]> {
    refuseKnownBinary(start, file.path);
    const text = toUtf8(content, file.path, options.encoding ?? xmlEncoding(start));
    return byStart(text, (start, whole) => parse(start, whole, file, options), TELLING_BYTES);
  }
  return readContent(file, read, options.onBytes);
}

async function* parse(
  start: Buffer,
  text: Chunks,
  { path, name }: CorpusFile,
  options: FileOptions,
): AsyncGenerator<UnstrippedDocument[]> {
  const format = options.format ?? recognise(start, name !== undefined);
  const parser = await PARSERS[format](path);

  function checkSize(bytes: number): void {
    if (bytes <= DOCUMENT_LIMIT_MIB * 2 ** 20) return;
    const remedy = format === 'thesis' ? `; end each document with a line ${END_MARKER}` : '';
    throw new InputError(
      `${path} has a document over the limit of ${DOCUMENT_LIMIT_MIB} MiB${remedy}`,
    );
  }
  function checked([...documents]: Iterable<UnstrippedDocument>): UnstrippedDocument[] {
    for (const { bytes } of documents) checkSize(bytes.length);
    return documents;
  }

  for await (const chunk of text) {
    yield checked(parser.push(chunk));
    checkSize(parser.pendingBytes - 1024); // less what may be blank lines or the marker
  }
  const last = checked(parser.finish(name));
  const isUnsplit = parser instanceof Splitter && parser.markers === 0 && !options.format;
  if (isUnsplit && parser.pendingBytes > LARGE_FILE_BYTES) options.onUnsplit();
  yield last;
}
