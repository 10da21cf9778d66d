/** All that `search`, `stats` and `query --index` need of an index, whether it is ours, a learner's or a saved one. */
import type { Engine } from '../../engine.ts';
import type { Methods } from '../../learner/steps.ts';
import type { Statistics } from '../../statistics.ts';
import type { Opened } from '../dialogue.ts';

export interface Built extends Pick<Opened, 'summary' | 'milliseconds'> {
  engine: Pick<Engine, 'search' | 'searchText'> & Partial<Methods>;
  /** `undefined` for an engine with no view. */
  statistics(): Statistics | undefined;
}

export interface OpenedEngine extends Opened, Built {}
