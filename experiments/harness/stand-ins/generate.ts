/** What `wikisearch generate` does. */
import { stat } from 'node:fs/promises';
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { InputError } from '../../../shared/system/errors.ts';
import { counted, printable } from '../../../shared/terminal/text.ts';
import { collidingCorpus } from './colliding-corpus.ts';
import { isGenerated } from './mark.ts';
import { writeStandIn } from './stand-in.ts';

export interface GenerateFlags {
  file?: number;
  colliding?: number;
  out: string;
  seed: number;
}

export async function generate({ file, colliding, out, seed }: GenerateFlags): Promise<void> {
  await refuseToReplaceRealText(out);
  if (file !== undefined) await writeStandIn(out, file, seed);
  else if (colliding !== undefined) await writeAtomically(out, collidingCorpus(colliding));
  else throw new InputError('say what to generate: --file 1-10, or --colliding COUNT');

  const content = colliding ? counted(colliding, 'colliding word') : `a stand-in for file ${file}`;
  console.log(`Generated ${content} in ${printable(out)}.`);
}

async function refuseToReplaceRealText(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing?.isFile() || existing.size === 0) return;
  if (await isGenerated(path).catch(() => false)) return;
  throw new InputError(`${path} exists and was not generated; remove it, or choose another --out`);
}
