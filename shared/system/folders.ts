import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { sep } from 'node:path';

/** Makes a folder unless it is there. On Windows, `mkdir` alone throws on a root such as `D:\`. */
export async function makeFolder(path: string): Promise<void> {
  if (!existsSync(path + sep)) await mkdir(path, { recursive: true });
}
