/** By which names a server may be called. */

const LOOPBACK = /^(127(\.\d+){3}|::1|localhost)$/;

/**
 * Any web site can make its own name lead to 127.0.0.1, and then read what is served there. So a
 * server on loopback answers only to a name of loopback, or to the one that it was `given`.
 * A server that was opened to the network cannot know its names, and answers to all.
 */
export function admits(hostHeader: string, boundAddress: string, given: string): boolean {
  if (!LOOPBACK.test(boundAddress)) return true;
  const name = hostHeader.toLowerCase().replace(/:\d+$|[[\]]/g, '');
  return LOOPBACK.test(name) || name === given.toLowerCase();
}
