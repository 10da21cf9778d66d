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
  let hasAnswered = false;
  try {
    const { ok, status, statusText, body } = await fetch(url, { signal: connection.signal });
    hasAnswered = true;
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
    const note = hasAnswered ? '' : proxyNote();
    throw new InputError(`cannot download ${url}: ${reasonOf(error as Error)}${note}`);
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

/** Unlike most programs, Node goes through a proxy only when it is told to. */
function proxyNote(): string {
  const name = Object.keys(process.env).find(
    (key) => /^https?_proxy$/i.test(key) && process.env[key],
  );
  const isUsed =
    process.env.NODE_USE_ENV_PROXY === '1' &&
    process.allowedNodeEnvironmentFlags.has('--use-env-proxy');
  if (name === undefined || isUsed) return '';
  return `; Node ignores ${name} unless NODE_USE_ENV_PROXY=1 is set, which needs Node 22.21 or 24.5`;
}
