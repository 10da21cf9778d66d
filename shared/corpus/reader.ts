/** The corpus reader: files → bytes → UTF-8 → documents, one document in memory at a time. */
import { stat } from 'node:fs/promises';
import { explain, InputError } from '../errors.ts';
import { SAMPLE } from '../paths.ts';
import { toUtf8 } from './encoding.ts';
import { contentOf, filesOf, STDIN, type CorpusFile } from './files.ts';
import { END_MARKER, Splitter, type RawDocument } from './splitter.ts';

const DOCUMENT_LIMIT_MIB = 64;

/** A file or a folder, or several that are read one after the other. */
export type CorpusPath = string | readonly string[];

/** How to read a corpus. */
export interface ReadOptions {
  /** The encoding of files that have no byte-order mark. The default is UTF-8. */
  encoding?: string;
  /** The format of every file. By default it is recognised from the content. */
  format?: FormatName;
  /** Told, in one line, of what was skipped or looks like a mistake. The default is silence. */
  onWarning?: (message: string) => void;
  /** Told what share of the corpus's bytes on disk has been read, from 0 to 1. Not for a pipe. */
  onRead?: (share: number) => void;
}

/** The formats that a corpus can have. */
export type FormatName = 'thesis' | 'mediawiki' | 'wikiextractor' | 'jsonl';

/** A document whose `bytes`, if `isWikitext`, are its markup alone, which `proseOf` takes. */
export type UnstrippedDocument = RawDocument & { isWikitext?: boolean };

/**
 * Streams the documents of a text file, a gzipped one, or a folder of them.
 * @throws {@link InputError} if it is missing, empty, binary, wrongly encoded, or has a document
 * of more than 64 MiB.
 */
export async function* readCorpus(
  path: CorpusPath,
  options: ReadOptions = {},
): AsyncGenerator<RawDocument> {
  yield* readUnstripped(path, options);
}

/** Like `readCorpus`, but leaves the stripping of wikitext to the caller, and so to other threads. */
export async function* readUnstripped(
  path: CorpusPath,
  options: ReadOptions = {},
): AsyncGenerator<UnstrippedDocument> {
  const files = await corpusFiles(path);
  const onBytes = options.onRead && (await gauge(files, options.onRead));
  let isEmpty = true;
  for (const file of files) {
    for await (const document of readFile(file, options, onBytes)) {
      isEmpty = false;
      yield document;
    }
  }
  if (isEmpty) throw new InputError(`${path} is empty: it holds no documents`);
}

async function gauge(
  files: CorpusFile[],
  onRead: (share: number) => void,
): Promise<((count: number) => void) | undefined> {
  let [read, total] = [0, 0];
  for (const { path } of files) {
    const found = path === STDIN ? undefined : await stat(path);
    if (!found?.isFile()) return undefined;
    total += found.size;
  }
  return (count) => onRead(Math.min(1, (read += count) / total));
}

/** What to call a corpus in a sentence. */
export function corpusName(path: CorpusPath): string {
  const nameOf = (one: string): string =>
    one === SAMPLE ? 'the sample' : one === STDIN ? 'standard input' : one;
  return [path].flat().map(nameOf).join(', ');
}

/** The files of a corpus, in the order in which they are read. */
export async function corpusFiles(path: CorpusPath): Promise<CorpusFile[]> {
  const files = await Promise.all([path].flat().map(filesOf)).catch(
    (error: NodeJS.ErrnoException) => {
      throw explain(error, `read ${error.path ?? path}`);
    },
  );
  return files.flat();
}

/** Streams the documents of one file of a corpus. */
export async function* readFile(
  { path, name }: CorpusFile,
  { encoding }: ReadOptions,
  onBytes?: (count: number) => void,
): AsyncGenerator<RawDocument> {
  const splitter = new Splitter();

  function checkSize(bytes: number): void {
    if (bytes <= DOCUMENT_LIMIT_MIB * 2 ** 20) return;
    throw new InputError(
      `${path} has a document over the limit of ${DOCUMENT_LIMIT_MIB} MiB; end each document with a line ${END_MARKER}`,
    );
  }
  function* checked(documents: Iterable<RawDocument>): Generator<RawDocument> {
    for (const document of documents) {
      checkSize(document.bytes.length);
      yield document;
    }
  }

  try {
    for await (const chunk of toUtf8(contentOf(path, onBytes), path, encoding)) {
      yield* checked(splitter.push(chunk));
      checkSize(splitter.pendingBytes - 1024); // less what may be blank lines or the marker
    }
    yield* checked(splitter.finish(name));
  } catch (error) {
    throw explain(error, `read ${path}`);
  }
}
