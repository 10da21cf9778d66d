/** What `wikisearch generate` does. */
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { InputError } from '../../../shared/system/errors.ts';
import { refuseToOverwrite } from '../../../shared/system/overwrite.ts';
import { counted, printable } from '../../../shared/terminal/text.ts';
import { collidingCorpus } from './colliding-corpus.ts';
import { GENERATED_CORPUS } from './mark.ts';
import { writeStandIn } from './stand-in.ts';

export interface GenerateFlags {
  file?: number;
  colliding?: number;
  out: string;
  force?: boolean;
  seed: number;
}

export async function generate({
  file,
  colliding,
  out,
  force,
  seed,
}: GenerateFlags): Promise<void> {
  if (!force) await refuseToOverwrite(out, GENERATED_CORPUS);
  if (file !== undefined) await writeStandIn(out, file, seed);
  else if (colliding !== undefined) await writeAtomically(out, collidingCorpus(colliding));
  else throw new InputError('say what to generate: --file 1-10, or --colliding COUNT');

  const content = colliding ? counted(colliding, 'colliding word') : `a stand-in for file ${file}`;
  console.log(`Generated ${content} in ${printable(out)}.`);
}
