/** The corpus reader: files → bytes → UTF-8 → documents, one document in memory at a time. */
import { explain, InputError } from '../errors.ts';
import { toUtf8 } from './encoding.ts';
import { contentOf, filesOf, type CorpusFile } from './files.ts';
import { END_MARKER, Splitter, type RawDocument } from './splitter.ts';

const DOCUMENT_LIMIT_MIB = 64;

/** A file or a folder, or several that are read one after the other. */
export type CorpusPath = string | readonly string[];

/** How to read a corpus. */
export interface ReadOptions {
  /** The encoding of files that have no byte-order mark. The default is UTF-8. */
  encoding?: string;
}

/**
 * Streams the documents of a text file, a gzipped one, or a folder of them.
 * @throws {@link InputError} if it is missing, empty, binary, wrongly encoded, or has a document
 * of more than 64 MiB.
 */
export async function* readCorpus(
  path: CorpusPath,
  options: ReadOptions = {},
): AsyncGenerator<RawDocument> {
  let isEmpty = true;
  for (const file of await corpusFiles(path)) {
    for await (const document of readFile(file, options)) {
      isEmpty = false;
      yield document;
    }
  }
  if (isEmpty) throw new InputError(`${path} is empty: it holds no documents`);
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
    for await (const chunk of toUtf8(contentOf(path), path, encoding)) {
      yield* checked(splitter.push(chunk));
      checkSize(splitter.pendingBytes - 1024); // less what may be blank lines or the marker
    }
    yield* checked(splitter.finish(name));
  } catch (error) {
    throw explain(error, `read ${path}`);
  }
}
