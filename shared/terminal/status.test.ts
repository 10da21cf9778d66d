import { expect, test } from 'vitest';
import { outlookOf } from './status.ts';

test.each([
  [0.25, 10_000, '25%, about 30 s left'],
  [0.1, 60_000, '10%, about 9 min left'],
  [1, 5000, '100%, about 0 s left'],
])('a share of %d after %i ms is "%s"', (share, milliseconds, text) => {
  expect(outlookOf(share, milliseconds)).toBe(text);
});
