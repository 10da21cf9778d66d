/** How much of our own solution a folder holds. Comments, types, layout and names make no difference. */
import { transform } from 'esbuild';
import { sourcesOf, type Origin } from '../sources.ts';
import { stageBefore, type Stage } from '../stages.ts';

/** Code is compared in runs of so many tokens. */
const RUN = 12;
const TOKEN = /[\p{L}_$#][\p{L}\d_$]*|\d+|\S/gu;
const KEYWORD = /^(this|if|else|for|while|of|return|new|null|class|function|const|let|true|false)$/;

/** Of the runs that our solution has and its starter lacks, the share that the folder has. */
export async function likeOurs(folder: string, stage?: Stage): Promise<number> {
  if (stage === undefined || stage === 1) return 0;
  const [theirs, ours, given] = await Promise.all(
    [{ folder }, stage, stageBefore(stage)].map(runsIn),
  );
  const added = [...ours].filter((run) => !given.has(run));
  return Number((added.filter((run) => theirs.has(run)).length / added.length).toFixed(2));
}

async function runsIn(origin: Origin): Promise<Set<string>> {
  const runs = new Set<string>();
  for (const text of sourcesOf(origin).values()) {
    const { code } = await transform(text, { loader: 'ts', minifyWhitespace: true }).catch(() => ({
      code: '',
    }));
    const tokens = (code.replace(/import[^;]*;/g, '').match(TOKEN) ?? []).map((token) =>
      /^[\p{L}_$#]/u.test(token) && !KEYWORD.test(token) ? 'name' : token,
    );
    for (let i = 0; i + RUN <= tokens.length; i++) runs.add(tokens.slice(i, i + RUN).join(' '));
  }
  return runs;
}
