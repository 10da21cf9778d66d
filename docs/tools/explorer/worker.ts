/** The thread in which a learner's engine runs. */
import { Buffer } from 'node:buffer';
import { engineClassOf } from '../../../shared/learner/engine-class.ts';
import { InputError } from '../../../shared/system/errors.ts';
import type { EngineClass } from '../../../shared/terminal/version.ts';
import { nextEvent, sceneAt } from './scene/scene.ts';
import type { Request, Response } from './runner.ts';

/** `load` runs the learner's module, and gives its exports. */
export function serveScenes(load: () => Record<string, unknown>): void {
  Object.assign(globalThis, { Buffer });
  let Engine: EngineClass | undefined;
  let last: Response | undefined;

  function respond({ call, args }: Request): Response {
    try {
      // The page keeps the time, so an attempt needs no limit of its own.
      Engine ??= engineClassOf({ exports: load(), attempt: (action) => action() });
      return { result: Reflect.apply({ sceneAt, nextEvent }[call], null, [Engine, ...args]) };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message };
      return { problem: `It throws ${String(error)}`, stack: (error as Error)?.stack };
    }
  }
  onmessage = ({ data }) => {
    postMessage('begun');
    // A module runs only once, so one that failed to load keeps its first complaint.
    postMessage((last = last && !Engine ? last : respond(data)));
  };
}
