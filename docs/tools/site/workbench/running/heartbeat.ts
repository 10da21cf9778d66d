/**
 * A browser cannot break into a loop and then carry on, as Node can. So each loop is made to call
 * a function, which throws when the time is up.
 */
import { parse, type Node } from 'acorn';
import { full } from 'acorn-walk';
import { HEARTBEAT } from './program.ts';

/** No line moves, so the source map still finds each. */
export function withHeartbeat(code: string): string {
  const bodies: Node[] = [];
  full(parse(code, { ecmaVersion: 'latest' }), (node) => {
    if (/^(For|While|DoWhile)/.test(node.type) && 'body' in node) bodies.push(node.body as Node);
  });
  const cuts = bodies.map(({ start }) => start).sort((a, b) => a - b);
  // With the body after it, this is still one statement, and needs no braces.
  return [0, ...cuts]
    .map((from, i) => code.slice(from, cuts[i]))
    .join(`if (${HEARTBEAT}()); else `);
}
