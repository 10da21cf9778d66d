/** Where an engine runs: ours in the page, and a learner's in a worker, which can be stopped. */
import type { Version } from '../../../shared/terminal/version.ts';
import type { Event } from './scene/events.ts';
import type { Query } from './scene/query.ts';
import { nextEvent, sceneAt, type Scene, type Setting } from './scene/scene.ts';

const SECONDS = 5;
/** To compile and fetch a worker may take longer, and is not the learner's fault. */
const SECONDS_TO_START = 60;

export interface Runner {
  label: string;
  settings: Version['settings'];
  sceneAt(setting: Setting, n: number, query?: Query): Promise<Scene>;
  nextEvent(setting: Setting, kind: Event['kind'], n: number): Promise<number | undefined>;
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

export function inPage({ name, structure, settings, load }: Version): Runner {
  return {
    label: `${name}: ${structure}`,
    settings,
    sceneAt: async (...args) => sceneAt(await load(), ...args),
    nextEvent: async (...args) => nextEvent(await load(), ...args),
  };
}

export function inWorker({ name, startWorker, placeOf }: Yours, signal: AbortSignal): Runner {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  signal.addEventListener('abort', () => worker?.terminate());

  function send(request: Request): Promise<Response> {
    if (signal.aborted) return Promise.resolve({ problem: 'It has been stopped.' });
    const current = (worker ??= startWorker());
    return new Promise((respond) => {
      let clock = limit(SECONDS_TO_START, 'It does not start: reload the page.');
      function limit(seconds: number, problem: string): number {
        return window.setTimeout(() => abandon(problem), 1000 * seconds);
      }
      function abandon(problem: string): void {
        clearTimeout(clock);
        current.terminate();
        worker = undefined;
        respond({ problem });
      }
      current.onerror = (event) => {
        event.preventDefault();
        abandon(event.message ?? 'It cannot be fetched: is the server still running?');
      };
      current.onmessage = ({ data }) => {
        clearTimeout(clock);
        if (data !== 'begun') return respond(data);
        clock = limit(SECONDS, `It does not finish in ${SECONDS} s: is there an endless loop?`);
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
    settings: ['hash', 'seed', 'maxLoad'],
    sceneAt: (...args) => call({ call: 'sceneAt', args }),
    nextEvent: (...args) => call({ call: 'nextEvent', args }),
  };
}
