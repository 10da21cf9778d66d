import { expect, test } from 'vitest';
import { fixed } from './values.ts';

test.each([
  [-0.3, 0, '0'],
  [-0.001, 2, '0.00'],
  [-0.3, 1, '-0.3'],
  [-10, 0, '-10'],
])('%d with %d decimals reads %s', (value, decimals, text) => {
  expect(fixed(value, decimals)).toEqual({ value, text });
});
