/** What the index on disk imports of `node:zlib`, for a browser. */
import crc from 'crc-32';
import { inflateSync } from 'fflate';

export { deflateSync as deflateRawSync } from 'fflate';

export function inflateRawSync(packed: Uint8Array): Uint8Array {
  return inflateSync(packed);
}

export function crc32(bytes: Uint8Array): number {
  return crc.buf(bytes) >>> 0;
}
