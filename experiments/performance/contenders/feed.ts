/** Reads a corpus for a library, with the reader that the engines use. */
import type { Document } from '../../../shared/engine.ts';
import { documentsOf, type Source } from '../../harness/source.ts';

/** Hands each document's text to `add`, and returns the documents by id. */
export async function feed(
  source: Source,
  add: (id: number, text: string) => void,
): Promise<Document[]> {
  const documents: Document[] = [];
  for await (const { title, bytes } of documentsOf(source)) {
    const id = documents.length;
    documents.push({ id, title });
    add(id, bytes.toString());
  }
  return documents;
}
