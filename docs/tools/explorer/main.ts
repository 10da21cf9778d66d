/** The explorer's controls. The page's own form is all the state there is. */
import { VERSIONS, type VersionId } from '../../../experiments/versions.ts';
import type { HashName } from '../../../shared/table-options.ts';
import { drawScene, element } from './draw.ts';
import { sceneAt, type Setting } from './scene.ts';
import { COLLIDING_TEXT, firstWords, MOST_WORDS, readText } from './text.ts';

/** The bundler fills it in. */
declare const SAMPLE_TEXT: string;

const SHOWN: VersionId[] = ['1', '2', '3', '4', '5', '6'];

const control = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement;
const panels = [...document.querySelectorAll<HTMLElement>('.panel')];
const position = control('position');

let text = readText('');
let settings: Setting[] = [];
let player: number | undefined;

async function configure(): Promise<void> {
  const options = {
    hash: control('hash').value as HashName,
    seed: Number(control('seed').value) >>> 0,
    maxLoad: Number(control('load').value),
  };
  const engines = await Promise.all(
    ['left', 'right'].map((side) => VERSIONS[control(side).value as VersionId].load()),
  );
  settings = engines.map((Engine) => ({ Engine, options, corpus: text.corpus }));
  draw();
}

function draw(): void {
  const n = position.valueAsNumber;
  settings.forEach((setting, i) =>
    drawScene(panels[i], sceneAt(setting, n, control('query').value)),
  );
  const { title = '', words = [] } = firstWords(text.corpus, n).at(-1) ?? {};
  control('progress').textContent = `word ${n} of ${text.words}`;
  control('reading').replaceChildren(
    element('b', '', title),
    ` ${words.slice(0, -1).join(' ').slice(-50)} `,
    element('mark', '', words.at(-1) ?? ''),
  );
}

function goTo(n: number): void {
  position.value = String(n);
  if (position.valueAsNumber === text.words) pause();
  draw();
}

/** Goes on to the next word at which either side has such an event, or else to the end. */
function skipTo(kind: 'collision' | 'doubling'): void {
  const tables = settings.filter((setting) => sceneAt(setting, 0).counts.buckets !== undefined);
  let n = position.valueAsNumber + 1;
  while (n < text.words && !tables.some((setting) => sceneAt(setting, n).event.kind === kind)) n++;
  goTo(n);
}

function play(): void {
  if (position.valueAsNumber === text.words) goTo(0);
  player = window.setInterval(
    () => goTo(position.valueAsNumber + 1),
    1000 / Number(control('speed').value),
  );
  control('play').textContent = 'Pause';
}

function pause(): void {
  window.clearInterval(player);
  player = undefined;
  control('play').textContent = 'Play';
}

function useText(content: string): Promise<void> {
  pause();
  text = readText(content);
  control('notice').textContent = text.isCut
    ? `The text is too long: only its first ${text.words} words are drawn.`
    : '';
  position.max = String(text.words);
  position.value = '0';
  return configure();
}

const BUTTONS: Record<string, () => unknown> = {
  start: () => goTo(0),
  back: () => goTo(position.valueAsNumber - 1),
  play: () => (player === undefined ? play() : pause()),
  step: () => goTo(position.valueAsNumber + 1),
  collision: () => skipTo('collision'),
  doubling: () => skipTo('doubling'),
  end: () => goTo(text.words),
  sample: () => useText((control('text').value = SAMPLE_TEXT)),
  colliding: () => useText((control('text').value = COLLIDING_TEXT)),
  theme: () => document.documentElement.classList.toggle('dark'),
};
const KEYS: Record<string, string> = {
  ArrowLeft: 'back',
  ArrowRight: 'step',
  p: 'play',
  c: 'collision',
  d: 'doubling',
};

for (const [side, chosen] of Object.entries({ left: '3', right: '4' })) {
  control(side).append(
    ...SHOWN.map(
      (id) =>
        new Option(`${VERSIONS[id].name}: ${VERSIONS[id].structure}`, id, false, id === chosen),
    ),
  );
}
for (const [id, action] of Object.entries(BUTTONS)) control(id).addEventListener('click', action);
for (const id of ['left', 'right', 'hash', 'seed', 'load'])
  control(id).addEventListener('input', configure);
for (const id of ['position', 'query']) control(id).addEventListener('input', draw);
control('text').addEventListener('input', () => useText(control('text').value));
control('speed').addEventListener('input', () => {
  if (player === undefined) return;
  pause();
  play();
});
document.addEventListener('keydown', (event) => {
  const isTyping = (event.target as Element).matches('input, select, textarea');
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !(event.key in KEYS)) return;
  event.preventDefault();
  BUTTONS[KEYS[event.key]]();
});

control('limit').textContent = MOST_WORDS.toLocaleString('en');
document.documentElement.classList.toggle(
  'dark',
  matchMedia('(prefers-color-scheme: dark)').matches,
);
BUTTONS.sample();
