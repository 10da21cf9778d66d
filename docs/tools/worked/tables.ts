/** The lessons' worked examples, by the name under which a page pulls them. None is typed in. */
import type { Row } from '../../../experiments/harness/experiment.ts';
import { markdownTable } from '../../../experiments/harness/report/markdown.ts';
import { arrayAppends, tableDoublings } from './doubling.ts';
import { javaBuckets, javaSteps } from './java-hash.ts';
import { sevenBitCodes } from './seven-bits.ts';
import { everyH1, everyPoint, oneH2 } from './small-families.ts';

const EXAMPLES: Record<string, () => Row[]> = {
  'hash of ice': () => javaSteps('ice'),
  'hash of search': () => javaSteps('search'),
  'buckets of four words': () => javaBuckets('ice', 'is', 'snow', 'soft'),
  doublings: () => tableDoublings(2048),
  'blocks that collide': () => javaBuckets('an', 'c0', 'anan', 'anc0', 'c0an', 'c0c0'),
  'H1 mod 7': () => everyH1(7, 3, 1, 4),
  'H3 mod 7': () => everyPoint(7, '214', '312'),
  'H2 on 8 bits': () => oneH2(181, 23, 1, 2, 3, 4),
  appends: () => arrayAppends(0, 3, 4, 7, 9),
  '7-bit codes': () => sevenBitCodes(2, 127, 128, 300, 20_000),
  '7-bit exercise': () => sevenBitCodes(11, 1, 189, 1000),
};

/** The example of this name, as a table in Markdown. */
export function workedTable(name: string): string {
  if (!Object.hasOwn(EXAMPLES, name)) throw new Error(`docs/tools/worked has no example "${name}"`);
  return markdownTable({ title: name, note: '', rows: EXAMPLES[name]() });
}
