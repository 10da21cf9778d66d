/** The explorer, as a part of any page that defines VitePress's CSS variables. */
import { VERSIONS } from '../../../experiments/versions.ts';
import type { HashName } from '../../../shared/table-options.ts';
import { readAddress, writeAddress, type State } from './address.ts';
import { MARKUP } from './markup.ts';
import { stageBefore, STAGES as COURSE, type Stage } from '../stages.ts';
import './explorer.css';
import { drawProblem, drawScene, element } from './draw.ts';
import type { Setting } from './scene.ts';
import { inPage, inWorker, type Stage as Runner, type Yours } from './stage.ts';
import { COLLIDING_TEXT, firstWords, MOST_CHARACTERS, MOST_WORDS, readText } from './text.ts';

export interface ExplorerOptions {
  /** The text of shared/sample.txt. */
  sample: string;
  /** Whether the state is kept after the `#` of the address. That suits a page of its own. */
  usesAddress?: boolean;
  /** The stage to open on. It stands beside the learner's engine, or else beside the stage before. */
  stage?: Stage;
  yours?: Yours;
}

/** Fills `root` with the explorer. The function that it returns empties it, and stops the worker. */
export function mountExplorer(
  root: HTMLElement,
  { sample, usesAddress = false, stage = 4, yours }: ExplorerOptions,
): () => void {
  root.classList.add('explorer');
  root.innerHTML = MARKUP;
  const listening = new AbortController();
  const { signal } = listening;
  const [left, right] = yours ? [stage, 'yours'] : [stage === 1 ? 1 : stageBefore(stage), stage];
  const opening = `left=${left}&right=${right}&at=90`;
  const TEXTS: Record<string, string> = { sample: sample, colliding: COLLIDING_TEXT };
  const STAGES: Record<string, Runner> = {};
  for (const id of COURSE) STAGES[id] = inPage(VERSIONS[`${id}`]);
  if (yours) STAGES.yours = inWorker(yours);

  const SIDES = ['left', 'right'] as const;
  /** The parts of the state that are simply the value of a control. */
  const FIELDS = [...SIDES, 'query', 'hash', 'seed', 'load'] as const;

  const control = (id: string): HTMLInputElement =>
    root.querySelector(`[data-control=${id}]`) as HTMLInputElement;
  const panels = [...root.querySelectorAll<HTMLElement>('.panel')];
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
    if (usesAddress)
      addressTimer = window.setTimeout(
        () => history.replaceState(history.state, '', writeAddress(state())),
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
    const { state, ignored } = readAddress(
      usesAddress && location.hash ? location.hash : opening,
      yours !== undefined,
    );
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
  root.addEventListener(
    'keydown',
    (event) => {
      const isTyping = (event.target as Element).matches('input, select, textarea');
      if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !(event.key in KEYS))
        return;
      event.preventDefault();
      BUTTONS[KEYS[event.key]]();
    },
    { signal },
  );
  if (usesAddress) window.addEventListener('hashchange', followAddress, { signal });

  control('limit').textContent = MOST_WORDS.toLocaleString('en');
  followAddress();
  return () => {
    listening.abort();
    pause();
    window.clearTimeout(addressTimer);
    STAGES.yours?.stop?.();
    root.classList.remove('explorer');
    root.replaceChildren();
  };
}
