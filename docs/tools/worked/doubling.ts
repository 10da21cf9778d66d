/** What doubling costs, seen by watching the real table and the real array grow. */
import type { Row } from '../../../experiments/harness/experiment.ts';
import { Index4 } from '../../../index4/engine.ts';
import { append } from '../../../index6/doubling-array.ts';

/** Each doubling of Index 4, while it takes so many unique words. */
export function tableDoublings(words: number): Row[] {
  const engine = new Index4();
  const buckets = (): number => {
    const structure = engine.view();
    return 'buckets' in structure ? structure.buckets.length : 0;
  };
  const rows: Row[] = [];
  let moved = 0;
  for (let u = 1; u <= words; u++) {
    const before = buckets();
    engine.add('', [`${u}`]);
    if (buckets() === before) continue;
    moved += u;
    rows.push({
      'Unique words (u)': u,
      'New m': buckets(),
      'Items moved now': u,
      'Moved in all': moved,
      'Moves for each word': (moved / u).toFixed(2),
    });
  }
  return rows;
}

/** A word's array in Index 6, as these documents arrive. */
export function arrayAppends(first: number, ...others: number[]): Row[] {
  let slots = [first];
  const row = (document: number, count: number, copied: number): Row => ({
    'New document': document,
    docs: Array.from(slots, (value) => value ?? '·').join(' '),
    count,
    'Numbers copied': copied,
  });
  const rows = [row(first, 1, 0)];
  for (const document of others) {
    const [before, used] = [slots, rows.length];
    slots = append(slots, used, document);
    rows.push(row(document, used + 1, slots === before ? 0 : used));
  }
  return rows;
}
