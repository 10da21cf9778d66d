/** One file through the stages of the reader: bytes → UTF-8 → documents. */
import { InputError } from '../system/errors.ts';
import { isParquet, refuseKnownBinary, refusePointer } from './binary.ts';
import { chooseEncoding } from './choose-encoding.ts';
import { inSmallChunks, peek, type Chunks } from './chunks.ts';
import { readContent } from './content.ts';
import type { CorpusFile } from './files.ts';
import { toUtf8 } from './encoding.ts';
import { StrayText, Unsupported } from './faults.ts';
import { ownCopy, type ParserContext, type UnstrippedDocument } from './formats/format.ts';
import { PARSERS } from './formats/parsers.ts';
import { doubtAbout, isNamedAs, recognise, SNIFF_BYTES } from './formats/recognise.ts';
import type { FormatName, TextFormat } from './formats/recognise.ts';
import { END_MARKER, Splitter } from './splitter.ts';

const DOCUMENT_LIMIT_MIB = 64;

/** Few notes are longer than this, and few corpora are shorter. */
const LARGE_FILE_BYTES = 100_000;

/** A guess about the format is tried on this much of a file. A fault further on is damage. */
const TRIAL_BYTES = 2 ** 14;

/** A title is held in memory and printed. Wikipedia allows 255 bytes. */
const LONGEST_TITLE = 1000;

const HAS_NO_COLUMNS: TextFormat[] = ['thesis', 'mediawiki', 'wikiextractor', 'trec', 'html'];

interface FileOptions extends Omit<ParserContext, 'path'> {
  encoding?: string;
  /** Whether it is the whole corpus, so that the encoding is surely meant for it. */
  isAlone: boolean;
  format?: FormatName;
  /** Told of the bytes as they come from the disk. */
  onBytes?: (count: number) => void;
}

type Batches = AsyncIterable<UnstrippedDocument[]>;

/** The documents of a file, a chunk's worth at a time: to wait for each alone would be slower. */
export function readFile(file: CorpusFile, options: FileOptions): Batches {
  return readContent(
    file,
    (start, content) => read(start, content, file, options),
    options.onBytes,
  );
}

async function* read(
  start: Buffer,
  content: Chunks,
  file: CorpusFile,
  options: FileOptions,
): Batches {
  const { format, onBytes } = options;
  const { path } = file;
  if (format !== 'thesis') refusePointer(start, path);
  if (isParquet(start) && (format ?? 'parquet') === 'parquet') {
    const { readParquet } = await import('./formats/parquet.ts');
    const context = { ...options, path };
    for await (const rows of readParquet(file, context, onBytes))
      yield rows.map((row) => withShortTitle(row, context));
    return;
  }
  if (format === 'parquet') throw new Unsupported(`${path} is not a Parquet file`, 'not Parquet');
  refuseKnownBinary(start, path);

  const encoding = await chooseEncoding(start, file, options);
  const text = toUtf8(inSmallChunks(content), path, encoding);
  yield* peek(
    text,
    (opening, whole) => parse(opening, whole, file, { ...options, format }),
    SNIFF_BYTES,
  );
}

async function* parse(
  start: Buffer,
  text: Chunks,
  file: CorpusFile,
  options: FileOptions & { format?: TextFormat },
): Batches {
  const { path, name } = file;
  const { column, note } = options;
  const guess = options.format ?? recognise(start, file, column);
  const isGuess = options.format === undefined && !isNamedAs(guess, file);
  const context = { path, column, note, isGuess, isInFolder: name !== undefined };
  const stray = isGuess ? await strayTextIn(start, guess, context) : undefined;
  const format = stray ? 'thesis' : guess;
  const parser = await PARSERS[format](context, start);
  const doubt = options.format ? undefined : doubtAbout(start, file, format);
  if (doubt) note(doubt);
  if (stray) note('wrongGuess', stray.message.slice(`${path}, `.length));
  if (column !== undefined && HAS_NO_COLUMNS.includes(format)) note('idleColumn');

  function checkSize(bytes: number): void {
    if (bytes > DOCUMENT_LIMIT_MIB * 2 ** 20) throw stray ?? tooLarge(path, format);
  }
  function checked([...documents]: Iterable<UnstrippedDocument>): UnstrippedDocument[] {
    for (const { bytes } of documents) checkSize(bytes.length);
    return documents.map((document) => withShortTitle(document, context));
  }

  for await (const chunk of text) {
    yield checked(parser.push(chunk));
    checkSize(parser.pendingBytes - 1024); // less what may be blank lines or the marker
  }
  const last = checked(parser.finish(name));
  if (parser instanceof Splitter && parser.markers === 0) {
    if (name !== undefined) last[0].source = path;
    if (parser.pendingBytes > LARGE_FILE_BYTES && !options.format) note('unsplit');
  }
  yield last;
}

/** A note may begin with an example of a format. The prose around that gives it away. */
async function strayTextIn(
  start: Buffer,
  format: TextFormat,
  context: ParserContext,
): Promise<StrayText | undefined> {
  if (['thesis', 'csv', 'html'].includes(format)) return undefined; // any text is one of these
  const parser = await PARSERS[format]({ ...context, note() {} }, start);
  const isWhole = start.length <= TRIAL_BYTES;
  try {
    const sample = isWhole ? start : start.subarray(0, start.lastIndexOf('\n', TRIAL_BYTES) + 1);
    Array.from(parser.push(sample));
    if (isWhole) Array.from(parser.finish());
  } catch (error) {
    if (error instanceof StrayText) return error; // any other comes again in the real reading
  }
  return undefined;
}

function withShortTitle(document: UnstrippedDocument, { note }: ParserContext): UnstrippedDocument {
  const { title, bytes, isWikitext } = document;
  if (title.length <= LONGEST_TITLE) return document;
  note('longTitle');
  // Only an article's bytes lack their title.
  const whole = isWikitext ? Buffer.concat([Buffer.from(`${title}\n`), bytes]) : bytes;
  return { ...document, title: ownCopy(`${title.slice(0, LONGEST_TITLE)}…`), bytes: whole };
}

function tooLarge(path: string, format: TextFormat): InputError {
  const remedy = format === 'thesis' ? `; end each document with a line ${END_MARKER}` : '';
  return new InputError(
    `${path} has a document over the limit of ${DOCUMENT_LIMIT_MIB} MiB${remedy}`,
  );
}
