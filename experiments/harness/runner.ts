/** What `wikisearch experiment` does. */
import { mkdir } from 'node:fs/promises';
import { explain, InputError } from '../../shared/errors.ts';
import { showStatus } from '../../shared/terminal/status.ts';
import { printable } from '../../shared/terminal/text.ts';
import { EXPERIMENTS } from '../catalogue.ts';
import type { Experiment } from './experiment.ts';
import { Run } from './run.ts';
import type { Settings } from './settings.ts';
import { saveReport, saveResult } from './report/files.ts';
import { resultOf } from './report/result.ts';
import { toTerminal } from './report/terminal.ts';

const NAMES = EXPERIMENTS.map(({ name }) => name);

export function listExperiments(): void {
  for (const { name, shows, thesis, onlyWhenNamed } of EXPERIMENTS) {
    console.log(`${name.padEnd(14)}${shows}${onlyWhenNamed ? ' (runs only when named)' : ''}`);
    console.log(`${''.padEnd(14)}Thesis: ${thesis}`);
  }
}

/** Saves each experiment as it ends, so that an interrupted run keeps the finished ones. */
export async function runExperiments(names: string[], settings: Settings): Promise<void> {
  const chosen = names.length > 0 ? names.map(named) : EXPERIMENTS.filter((e) => !e.onlyWhenNamed);
  await mkdir(settings.out, { recursive: true }).catch((error) => {
    throw explain(error, `make the folder ${settings.out}`);
  });

  const run = new Run(settings);
  let report = '';
  for (const [i, experiment] of chosen.entries()) {
    run.heading = `[${i + 1}/${chosen.length}] ${experiment.name}`;
    const result = resultOf(experiment, await experiment.run(run), run.method);
    await saveResult(settings.out, result);
    report = await saveReport(settings.out, NAMES);
    showStatus();
    console.log(toTerminal(result));
  }
  console.log(`All tables and figures: ${printable(report)}`);
}

function named(name: string): Experiment {
  if (NAMES.includes(name)) return EXPERIMENTS[NAMES.indexOf(name)];
  throw new InputError(`there is no experiment "${name}"; there are ${NAMES.join(', ')}`);
}
