/** Reads a corpus, and notes where each document lies, so that its text can be found again. */
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { explain } from '../../../../shared/system/errors.ts';
import { corpusFiles, readFile, type CorpusFile } from './corpus.ts';
import type { RawDocument } from '../../../../shared/corpus/splitter.ts';

/** What shows cheaply whether a file is as it was. A corpus of one file gives it no name. */
export interface Stamp {
  name?: string;
  size: number;
  modified: number;
}

export interface Places {
  encoding?: string;
  path: string;
  /** Each file, with the number of its first document. */
  files: (Stamp & { first: number })[];
  /** For each document: where it starts in its file, its length, and the CRC-32 of its text. */
  offsets: Float64Array;
  lengths: Int32Array;
  checksums: Int32Array;
}

export class Survey {
  private readonly files: Places['files'] = [];
  private readonly offsets: number[] = [];
  private readonly lengths: number[] = [];
  private readonly checksums: number[] = [];

  constructor(
    private readonly path: string,
    private readonly options: { encoding?: string },
  ) {}

  async *documents(): AsyncGenerator<RawDocument> {
    for (const file of await corpusFiles(this.path)) {
      this.files.push({ ...(await stampOf(file)), first: this.offsets.length });
      for await (const document of readFile(file, this.options)) {
        this.offsets.push(document.offset);
        this.lengths.push(document.bytes.length);
        this.checksums.push(checksumOf(document.bytes));
        yield document;
      }
    }
  }

  /** The places of the documents that have been read. */
  places(): Places {
    return {
      path: resolve(this.path),
      encoding: this.options.encoding,
      files: this.files,
      offsets: Float64Array.from(this.offsets),
      lengths: Int32Array.from(this.lengths),
      checksums: Int32Array.from(this.checksums),
    };
  }
}

export async function stampOf({ path, name }: CorpusFile): Promise<Stamp> {
  const { size, mtimeMs } = await stat(path).catch((error) => {
    throw explain(error, `read ${path}`);
  });
  return { name, size, modified: mtimeMs };
}

export function checksumOf(bytes: Uint8Array): number {
  return crc32(bytes) | 0;
}
