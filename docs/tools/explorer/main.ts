/** The explorer's controls. The page's own form is the state, and the address follows it. */
import { VERSIONS } from '../../../experiments/versions.ts';
import type { HashName } from '../../../shared/table-options.ts';
import { readAddress, writeAddress, type State } from './address.ts';
import { drawProblem, drawScene, element } from './draw.ts';
import type { Setting } from './scene.ts';
import { inPage, inWorker, type Stage } from './stage.ts';
import { COLLIDING_TEXT, firstWords, MOST_CHARACTERS, MOST_WORDS, readText } from './text.ts';

/** The bundler fills these in. The second is the name of a learner's folder. */
declare const SAMPLE_TEXT: string;
declare const YOURS: string | null;

const TEXTS: Record<string, string> = { sample: SAMPLE_TEXT, colliding: COLLIDING_TEXT };
const STAGES: Record<string, Stage> = {};
for (const id of ['1', '2', '3', '4', '5', '6'] as const) STAGES[id] = inPage(VERSIONS[id]);
if (YOURS !== null) STAGES.yours = inWorker(YOURS);

const SIDES = ['left', 'right'] as const;
/** The parts of the state that are simply the value of a control. */
const FIELDS = [...SIDES, 'query', 'hash', 'seed', 'load'] as const;

const control = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement;
const panels = [...document.querySelectorAll<HTMLElement>('.panel')];
const position = control('position');

let text = readText('');
let player: number | undefined;
let addressTimer: number | undefined;

function setting(): Setting {
  const options = {
    hash: control('hash').value as HashName,
    seed: Number(control('seed').value) >>> 0,
    maxLoad: Number(control('load').value),
  };
  return { options, corpus: text.corpus };
}

/** A learner's engine may be slow. Its panel then skips to the newest state, and lets no work pile up. */
const painters = SIDES.map((side, i) => {
  let [isBusy, isOutdated] = [false, false];
  return async function paint(): Promise<void> {
    isOutdated = true;
    if (isBusy) return;
    for (isBusy = true; isOutdated;) {
      isOutdated = false;
      await STAGES[control(side).value]
        .sceneAt(setting(), position.valueAsNumber, control('query').value)
        .then((scene) => drawScene(panels[i], scene))
        .catch((error) => drawProblem(panels[i], error.message));
    }
    isBusy = false;
  };
});

function draw(): void {
  for (const paint of painters) paint();
  const n = position.valueAsNumber;
  const { title = '', words = [] } = firstWords(text.corpus, n).at(-1) ?? {};
  control('progress').textContent = `word ${n} of ${text.words}`;
  control('reading').replaceChildren(
    element('b', '', title),
    ` ${words.slice(0, -1).join(' ').slice(-50)} `,
    element('mark', '', words.at(-1) ?? ''),
  );
  // Browsers refuse to change the address many times a second.
  window.clearTimeout(addressTimer);
  addressTimer = window.setTimeout(
    () => history.replaceState(null, '', writeAddress(state())),
    200,
  );
}

function state(): State {
  const fields = Object.fromEntries(FIELDS.map((id) => [id, control(id).value]));
  const content = control('text').value;
  const named = Object.keys(TEXTS).find((name) => TEXTS[name] === content);
  return {
    ...(fields as Pick<State, (typeof FIELDS)[number]>),
    seed: String(setting().options.seed),
    at: position.value,
    text: named ?? 'sample',
    own: named ? '' : content.slice(0, MOST_CHARACTERS + 1),
  };
}

async function followAddress(): Promise<void> {
  const { state, ignored } = readAddress(location.hash, YOURS !== null);
  for (const id of FIELDS) control(id).value = state[id];
  useText(state.own || TEXTS[state.text]);
  if (ignored.length > 0)
    control('notice').append(` The address has ${ignored.join(' and ')}, which cannot be shown.`);

  const [, before, kind] = /^(before-)?(collision|doubling)$/.exec(state.at) ?? [];
  const event = kind && (await nextEvent(kind as 'collision' | 'doubling'));
  goTo(event ? event - (before ? 1 : 0) : /^\d/.test(state.at) ? Number(state.at) : text.words);
}

function goTo(n: number): void {
  position.value = String(Math.min(n, text.words));
  if (position.valueAsNumber === text.words) pause();
  draw();
}

/** The next word at which either side has such an event. A side that fails has its panel to say so. */
async function nextEvent(kind: 'collision' | 'doubling'): Promise<number | undefined> {
  const found = await Promise.all(
    SIDES.map((side) =>
      STAGES[control(side).value]
        .nextEvent(setting(), kind, position.valueAsNumber)
        .catch(() => undefined),
    ),
  );
  return found.filter((n) => n !== undefined).sort((a, b) => a - b)[0];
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

function useText(content: string): void {
  pause();
  if (control('text').value !== content) control('text').value = content;
  text = readText(content);
  control('notice').textContent = text.isCut
    ? `The text is too long: only its first ${text.words} words are drawn.`
    : '';
  position.max = String(text.words);
  position.value = '0';
}

function startOn(content: string): void {
  useText(content);
  draw();
}

const BUTTONS: Record<string, () => unknown> = {
  start: () => goTo(0),
  back: () => goTo(position.valueAsNumber - 1),
  play: () => (player === undefined ? play() : pause()),
  step: () => goTo(position.valueAsNumber + 1),
  collision: async () => goTo((await nextEvent('collision')) ?? text.words),
  doubling: async () => goTo((await nextEvent('doubling')) ?? text.words),
  end: () => goTo(text.words),
  sample: () => startOn(TEXTS.sample),
  colliding: () => startOn(TEXTS.colliding),
  theme: () => document.documentElement.classList.toggle('dark'),
};
const KEYS: Record<string, string> = {
  ArrowLeft: 'back',
  ArrowRight: 'step',
  p: 'play',
  c: 'collision',
  d: 'doubling',
};

for (const side of SIDES)
  control(side).append(...Object.entries(STAGES).map(([id, { label }]) => new Option(label, id)));
for (const [id, action] of Object.entries(BUTTONS)) control(id).addEventListener('click', action);
for (const id of [...FIELDS, 'position']) control(id).addEventListener('input', draw);
control('text').addEventListener('input', () => startOn(control('text').value));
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
window.addEventListener('hashchange', followAddress);

control('limit').textContent = MOST_WORDS.toLocaleString('en');
document.documentElement.classList.toggle(
  'dark',
  matchMedia('(prefers-color-scheme: dark)').matches,
);
followAddress();
