/** Finds the engine among a module's exports, in whatever style it is written. */
import type { Engine } from '../engine.ts';
import { InputError } from '../system/errors.ts';
import type { Loaded } from './load-module.ts';
import type { EngineClass } from '../terminal/version.ts';
import { STEP_OF } from './steps.ts';

/** Making an empty engine takes no time, unless its constructor never returns. */
const SECONDS = 2;

/**
 * The exported class that has `add` and `search`. It may lack `view`.
 * @param version prefers the class that is named after it, as `Index4` is after 4
 */
export function engineClassOf(loaded: Loaded, version?: number): EngineClass {
  const { exports } = loaded;
  const classes = [...new Set([...Object.values(exports), ...Object.values(exports.default ?? {})])]
    .filter(isClass)
    .map((Class) => ({ Class, problem: problemWith(Class, loaded) }));
  let engines = classes.filter(({ problem }) => !problem).map(({ Class }) => Class);
  if (engines.length === 0) {
    const problems = classes.map(({ Class, problem }) => `; ${Class.name} ${problem}`);
    throw new InputError(
      `engine.ts exports no class with an add and a search method${problems.join('')}`,
    );
  }

  // A helper, such as a trie, may have both methods too. The surest signs come first.
  const signs: ((Class: EngineClass) => boolean)[] = [
    (Class) => Class === exports[`Index${version}`],
    (Class) => Class === exports.default,
    (Class) => findsItsWord(Class, loaded),
    (Class) => !engines.some((Other) => Other.prototype instanceof Class),
    (Class) => Object.keys(STEP_OF).some((method) => method in Class.prototype),
    (Class) => 'view' in Class.prototype,
    (Class) => /index|engine/i.test(Class.name),
    (Class) => !/^_?Index\d$/.test(Class.name), // the starter, kept beside its successor
  ];
  for (const sign of signs) {
    if (engines.length === 1) break;
    const marked = engines.filter(sign);
    if (marked.length > 0) engines = marked;
  }
  if (engines.length === 1) return engines[0];
  const names = engines.map(({ name }) => name).join(' and ');
  throw new InputError(`engine.ts exports ${names}; make the engine its default export`);
}

function isClass(value: unknown): value is EngineClass {
  return (
    typeof value === 'function' &&
    (/^class\b/.test(Function.prototype.toString.call(value)) ||
      'search' in Object(value.prototype))
  );
}

function problemWith(Class: EngineClass, { attempt }: Loaded): string | undefined {
  const missingFrom = (engine: Engine): string[] =>
    (['add', 'search'] as const).filter((name) => typeof engine[name] !== 'function');
  if (missingFrom(Class.prototype).length === 0) return undefined;
  try {
    // A method that is written as an arrow function is on the instance alone.
    const missing = attempt(() => missingFrom(new Class({})), SECONDS);
    return missing.length > 0 ? `has no ${missing.join(' and no ')}` : undefined;
  } catch (error) {
    return `cannot be made, as ${(error as Error).message}`;
  }
}

function findsItsWord(Class: EngineClass, { attempt }: Loaded): boolean {
  try {
    return attempt(() => {
      const engine = new Class({});
      engine.add('Title', ['word']);
      const answer = engine.search('word');
      return answer === true || (Array.isArray(answer) && answer[0]?.title === 'Title');
    }, SECONDS);
  } catch {
    return false;
  }
}
