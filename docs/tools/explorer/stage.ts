/** Where an engine runs: ours in the page, and a learner's in a worker, which can be stopped. */
import type { Version } from '../../../shared/terminal/version.ts';
import type { Event } from './events.ts';
import { nextEvent, sceneAt, type Scene, type Setting } from './scene.ts';

const PATIENCE_SECONDS = 5;

export interface Stage {
  label: string;
  sceneAt(setting: Setting, n: number, query: string): Promise<Scene>;
  nextEvent(setting: Setting, kind: Event['kind'], n: number): Promise<number | undefined>;
  stop?(): void;
}

/** A learner's engine. */
export interface Yours {
  name: string;
  /** The worker calls `serveScenes`. A new one is started after one that hung. */
  startWorker(): Worker;
  /** Where in the learner's files a stack trace of the worker points, as in " (engine.ts:12)". */
  placeOf?(stack: string): Promise<string> | string;
}

export type Request = { call: 'sceneAt' | 'nextEvent'; args: unknown[] };
export type Response = { result?: unknown; problem?: string; stack?: string };

export function inPage({ name, structure, load }: Version): Stage {
  return {
    label: `${name}: ${structure}`,
    sceneAt: async (...args) => sceneAt(await load(), ...args),
    nextEvent: async (...args) => nextEvent(await load(), ...args),
  };
}

export function inWorker({ name, startWorker, placeOf }: Yours): Stage {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function send(request: Request): Promise<Response> {
    const current = (worker ??= startWorker());
    return new Promise((respond) => {
      const clock = setTimeout(
        () => abandon(`It does not finish in ${PATIENCE_SECONDS} s: is there an endless loop?`),
        1000 * PATIENCE_SECONDS,
      );
      function abandon(problem: string): void {
        clearTimeout(clock);
        current.terminate();
        worker = undefined;
        respond({ problem });
      }
      current.onerror = (event) => {
        event.preventDefault();
        abandon(event.message ?? 'It cannot be fetched: is “wikisearch explore” still running?');
      };
      current.onmessage = ({ data }) => {
        clearTimeout(clock);
        respond(data);
      };
      current.postMessage(request);
    });
  }

  async function call<T>(request: Request): Promise<T> {
    const { result, problem, stack } = (await (queue = queue.then(() =>
      send(request),
    ))) as Response;
    if (problem === undefined) return result as T;
    throw new Error(problem + (stack && placeOf ? await placeOf(stack) : ''));
  }

  return {
    label: `${name}: your own`,
    sceneAt: (...args) => call({ call: 'sceneAt', args }),
    nextEvent: (...args) => call({ call: 'nextEvent', args }),
    stop: () => worker?.terminate(),
  };
}
