/** What a cell can be asked to do. A job and its result must survive JSON. */
import { measureEngine } from './measure-engine.ts';

export const TASKS = { measureEngine };

export type Tasks = typeof TASKS;
