/** Keeps a learner's work in the browser's storage, or else for as long as the page is open. */
import type { Exercise, Stage } from '../../stages.ts';

export interface Work {
  /** The text of each file by its name. */
  files: Record<string, string>;
  /** What it was before, the oldest first. */
  done: Stage[];
  /** What it began as, such as "our Index 3". */
  origin: string;
  isEdited?: boolean;
  /** At its latest check. */
  hasPassed?: boolean;
  /** What a reset or a removal has replaced. */
  earlier?: Work;
}

const PREFIX = 'wikisearch exercise ';

/** What the storage has refused, by its key. */
const unsaved = new Map<string, Work>();
const saves = new EventTarget();

export function savedWork(exercise: Exercise | string): Work | undefined {
  const key = PREFIX + exercise;
  try {
    const work: Work = unsaved.get(key) ?? JSON.parse(localStorage.getItem(key) ?? '');
    return typeof work.files['engine.ts'] === 'string' ? work : undefined;
  } catch {
    return undefined; // there is none, or the storage is blocked
  }
}

export function save(exercise: Exercise, work: Work): void {
  const key = PREFIX + exercise;
  try {
    localStorage.setItem(key, JSON.stringify(work));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, work);
  }
  saves.dispatchEvent(new Event('save'));
}

export function isUnsaved(exercise: Exercise): boolean {
  return unsaved.has(PREFIX + exercise);
}

export function hasPassed(exercise: Exercise | string): boolean {
  return savedWork(exercise)?.hasPassed === true;
}

/** Calls `listener` whenever work is saved, here or in another tab. */
export function onSave(listener: (isElsewhere: boolean) => void, signal?: AbortSignal): void {
  saves.addEventListener('save', () => listener(false), { signal });
  window.addEventListener('storage', () => listener(true), { signal });
}
