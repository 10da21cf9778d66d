import { expect, test } from 'vitest';
import { wikisearch } from '../../shared/testing/command.ts';
import { VERSION_IDS } from '../versions.ts';

test('compare gives the same answer from every version', () => {
  const { stdout } = wikisearch(['compare', 'Mersenne']);
  expect(stdout.match(/│ 1 document /g)).toHaveLength(VERSION_IDS.length - 1);
  expect(stdout).toMatch(/Index 1 .*│ found .*\n {2}Mersenne prime\n$/s);
});
