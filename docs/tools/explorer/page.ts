/** The page of `wikisearch explore`, which is the explorer alone. */
import { stageNamed } from '../stages.ts';
import { mountExplorer } from './mount.ts';

/** `name` is that of the learner's folder, which the server compiles whenever a worker asks for it. */
export function openPage(sample: string, name?: string): void {
  const { classList } = document.documentElement;
  classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches);
  document.getElementById('theme')?.addEventListener('click', () => classList.toggle('dark'));

  const startWorker = (): Worker => new Worker('yours.js');
  const yours = name === undefined ? undefined : { name, startWorker, placeOf };
  // The lessons give their folders names like my-index5 and my-trie.
  const stage = stageNamed(name?.replace(/^my-(index)?/, '') ?? '');
  mountExplorer(document.querySelector('main') as HTMLElement, {
    sample,
    usesAddress: true,
    stage,
    yours,
  });
}

/** Only the server has the source map. */
async function placeOf(stack: string): Promise<string> {
  const places = stack.match(/(?<=yours\.js:)\d+:\d+/g) ?? [];
  return fetch(`place?${places.slice(0, 50).join()}`).then(
    (response) => response.text(),
    () => '',
  );
}
