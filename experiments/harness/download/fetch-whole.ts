/** Fetches one file over HTTP, and turns each way in which that fails into one clear line. */
import { InputError } from '../../../shared/system/errors.ts';

export interface Transfer {
  /** A server that sends more than this is sending something else. */
  mostBytes: number;
  /** How long the server may stay silent. A slow transfer may take as long as it needs. */
  patienceSeconds?: number;
  onProgress?: (bytes: number) => void;
}

/** The body at `url`, after any redirects, in the pieces in which it arrived. */
export async function fetchWhole(
  url: URL,
  { mostBytes, patienceSeconds = 30, onProgress }: Transfer,
): Promise<Uint8Array[]> {
  const connection = new AbortController();
  const silence = setTimeout(
    () => connection.abort(new Error(`the server was silent for ${patienceSeconds} s`)),
    1000 * patienceSeconds,
  );
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  try {
    const { ok, status, statusText, body } = await fetch(url, { signal: connection.signal });
    if (!ok || body === null) throw new Error(`the server answered ${status} ${statusText}`);
    for await (const chunk of body) {
      silence.refresh();
      bytes += chunk.length;
      if (bytes > mostBytes) throw new Error('the server sends more than that file holds');
      chunks.push(chunk);
      onProgress?.(bytes);
    }
    return chunks;
  } catch (error) {
    throw new InputError(`cannot download ${url}: ${reasonOf(error as Error)}`);
  } finally {
    clearTimeout(silence);
    connection.abort(); // an unread body would keep the process alive
  }
}

/** `fetch` says only "terminated" or "fetch failed", and keeps the reason in `cause`. */
function reasonOf(error: Error): string {
  if (error.message === 'terminated') return 'the transfer broke off before the end';
  const { message, code } = (error.cause ?? error) as NodeJS.ErrnoException;
  return (message || code || error.message).trim();
}
