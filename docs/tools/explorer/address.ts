/** The explorer's state, as it stands after the `#` of its address (docs/explorer.md). */
import { STEP_OF } from '../../../shared/learner/steps.ts';
import { HASH_NAMES } from '../../../shared/table-options.ts';
import { WORD_RULES } from '../../../shared/words.ts';
import { STAGES } from '../stages.ts';

export interface State {
  left: string;
  right: string;
  at: string;
  query: string;
  ask: string;
  edits: string;
  rule: string;
  text: string;
  own: string;
  hash: string;
  seed: string;
  load: string;
}

export function defaultState(hasYours: boolean): State {
  const [left, right] = hasYours ? ['4', 'yours'] : ['3', '4'];
  return {
    left,
    right,
    at: '0',
    query: '',
    ask: 'search',
    edits: '1',
    rule: 'thesis',
    text: 'sample',
    own: '',
    hash: 'h3',
    seed: '1',
    load: '1',
  };
}

/** What the address leaves out, or gives a value that cannot be, has its default. */
export function readAddress(
  fragment: string,
  hasYours: boolean,
): { state: State; ignored: string[] } {
  const oneOf = (...names: unknown[]): RegExp => new RegExp(`^(${names.join('|')})$`);
  const version = hasYours ? oneOf(...STAGES, 'yours') : oneOf(...STAGES);
  const forms: Record<keyof State, RegExp> = {
    left: version,
    right: version,
    at: /^(\d+|end|(before-)?(collision|doubling))$/,
    query: /^/,
    ask: oneOf('search', ...Object.keys(STEP_OF)),
    edits: /^[012]$/,
    rule: oneOf(...WORD_RULES),
    text: /^(sample|colliding|numbers)$/,
    own: /^/,
    hash: oneOf(...HASH_NAMES),
    seed: /^\d{1,10}$/,
    load: /^(1|0\.75|0\.5|0\.25)$/,
  };
  const state = defaultState(hasYours);
  const ignored: string[] = [];
  for (const [name, value] of new URLSearchParams(fragment.replace(/^#/, ''))) {
    const key = name as keyof State;
    if (Object.hasOwn(forms, key) && forms[key].test(value)) state[key] = value;
    else ignored.push(`${key}=${value}`);
  }
  return { state, ignored };
}

/** The versions are always written, since their defaults depend on who opens the link. */
export function writeAddress(state: State): string {
  const defaults: Partial<State> = { ...defaultState(false), left: undefined, right: undefined };
  const entries = Object.entries(state).filter(([key, v]) => v !== defaults[key as keyof State]);
  return `#${new URLSearchParams(entries)}`;
}
