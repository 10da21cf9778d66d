/** Reads a corpus for a test, with all that the reader has to say about it. */
import { expect } from 'vitest';
import { readCorpus, type CorpusPath, type ReadOptions } from '../corpus/reader.ts';
import { InputError } from '../system/errors.ts';

/** Each document as its title and its text, with white space as single spaces; and the warnings. */
export async function readAll(path: CorpusPath, options: ReadOptions = {}) {
  const [raw, warnings] = [[], [] as string[]];
  const onWarning = (message: string) => warnings.push(message);
  for await (const document of readCorpus(path, { ...options, onWarning })) raw.push(document);
  // Only now do we look at the bytes, which must have outlived the reading.
  const documents = raw.map(({ title, bytes }) => [title, `${bytes}`.trim().replace(/\s+/g, ' ')]);
  return { documents, titles: raw.map(({ title }) => title), warnings };
}

/** The message with which the reader refuses a corpus. */
export async function refusalOf(path: CorpusPath, options: ReadOptions = {}) {
  const error = await readAll(path, options).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}
