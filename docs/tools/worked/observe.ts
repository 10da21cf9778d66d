/** Looks at the tuned engine from outside, so that it needs no counters of its own. */

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- any method will do
type Method = (...args: any[]) => unknown;
type MethodOf<T, Name extends keyof T> = Extract<T[Name], Method>;

/** While the action runs, the objects of a class have another method of this name. */
export function replacing<T, Name extends keyof T, Result>(
  prototype: T,
  name: Name,
  method: (this: T, ...args: Parameters<MethodOf<T, Name>>) => unknown,
  action: () => Result,
): Result {
  const original = prototype[name];
  prototype[name] = method as T[Name];
  try {
    return action();
  } finally {
    prototype[name] = original;
  }
}

/** What `note` says after each call of a method during the action. */
export function notesOn<T, Name extends keyof T, Note>(
  prototype: T,
  name: Name,
  action: () => unknown,
  note: (
    self: T,
    result: ReturnType<MethodOf<T, Name>>,
    args: Parameters<MethodOf<T, Name>>,
  ) => Note,
): Note[] {
  const original = prototype[name] as MethodOf<T, Name>;
  const notes: Note[] = [];
  function noted(this: T, ...args: Parameters<typeof original>): unknown {
    const result = original.apply(this, args) as ReturnType<typeof original>;
    notes.push(note(this, result, args));
    return result;
  }
  replacing(prototype, name, noted, action);
  return notes;
}

export function callsOf<T>(prototype: T, name: keyof T, action: () => unknown): number {
  return notesOn(prototype, name, action, () => null).length;
}
