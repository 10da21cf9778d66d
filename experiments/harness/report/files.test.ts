import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../shared/system/paths.ts';
import { scratchFolder } from '../../../shared/testing/files.ts';
import { loadResult, refuseOthersFiles, saveReport, saveResult } from './files.ts';

const RESULTS = join(ROOT, 'docs', 'results');

test("a run may replace an earlier run's files", async () => {
  const folder = scratchFolder();
  cpSync(RESULTS, folder, { recursive: true });
  await saveResult(folder, await loadResult(RESULTS, 'counts'));
  await saveReport(folder, ['counts']);
  await expect(refuseOthersFiles(folder, ['counts', 'memory'])).resolves.toBeUndefined();
});

test.each(['counts.json', 'counts.csv', 'counts.md', 'report.html'])(
  "but not the user's own %s",
  async (name) => {
    const folder = scratchFolder({ [name]: '# counts\n\nMine.' });
    await expect(refuseOthersFiles(folder, ['counts'])).rejects.toThrow(
      `${name} exists and is not`,
    );
  },
);

test('nor a drawing of theirs, and the measurement is saved all the same', async () => {
  const [folder, result] = [
    scratchFolder({ 'counts.svg': '<svg/>' }),
    await loadResult(RESULTS, 'counts'),
  ];
  await expect(saveResult(folder, result)).rejects.toThrow('counts.svg exists and is not');
  expect(await loadResult(folder, 'counts')).toEqual(result);
});
