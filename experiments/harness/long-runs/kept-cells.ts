/** Keeps each cell in a file as it ends, so that the same command goes on where it stopped. */
import { readFileSync, rmSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { writeAtomically } from '../../../shared/system/atomic-write.ts';
import { onInterruption } from '../../../shared/system/interruption.ts';
import { isMissing, KILLED, type Missing } from '../cell.ts';
import { digestOf, machineDigest } from './fingerprints.ts';

export interface CellKey {
  /** The task, its job, its corpus and the options: all that makes it this cell and no other. */
  identity: unknown;
  code: string;
  /** In seconds. */
  budget: number;
}

interface KeptCell<Outcome> {
  code: string;
  machine: string;
  budget: number;
  started: number;
  /** How often the machine has gone down under it. */
  crashes: number;
  seconds: number;
  /** It has none while it runs. */
  outcome?: Outcome | Missing;
}

export class KeptCells {
  /** What the cells that were not measured again once took. */
  secondsSaved = 0;
  /** When the oldest cell in use was measured. */
  since = Date.now();
  private readonly machine = machineDigest();

  constructor(
    private readonly folder: string,
    private readonly isFresh: boolean,
    private readonly tell: (line: string) => void,
  ) {}

  async outcomeOf<Outcome>(
    { identity, code, budget }: CellKey,
    measure: () => Promise<Outcome | Missing>,
  ): Promise<Outcome | Missing> {
    // A figure holds under any budget that it fits in, but a failure only under its own.
    const [success, attempt] = [[identity], [identity, budget]].map((key) =>
      join(this.folder, `${digestOf(key)}.json`),
    );
    const earlier = [success, attempt]
      .map((path) => this.read<Outcome>(path, code))
      .find((cell) => cell && Math.min(cell.seconds, cell.budget) <= budget);
    if (earlier?.outcome !== undefined) {
      this.tell(
        `Going on with those cells in ${this.folder} that are for the same work. --fresh measures all anew.`,
      );
      this.secondsSaved += earlier.seconds;
      this.since = Math.min(this.since, earlier.started);
      return earlier.outcome;
    }

    const started = Date.now();
    const booted = started - 1000 * uptime();
    const crashes = earlier ? earlier.crashes + Number(earlier.started < booted) : 0;
    if (crashes >= 2) return { missing: 'the machine went down twice' };

    const cell = { code, machine: this.machine, budget, started, crashes, seconds: 0 };
    const forgetAttempt = (): void => rmSync(attempt, { force: true });
    await writeAtomically(attempt, JSON.stringify(cell));
    const release = onInterruption(forgetAttempt);
    const outcome = await measure().finally(() => {
      release();
      forgetAttempt();
    });
    // Whatever killed it may be gone by the next run.
    if (isMissing(outcome) && outcome.missing.includes(KILLED)) return outcome;
    const ended = { ...cell, seconds: (Date.now() - started) / 1000, outcome };
    if (this.isFresh) rmSync(success, { force: true });
    await writeAtomically(isMissing(outcome) ? attempt : success, JSON.stringify(ended));
    return outcome;
  }

  private read<Outcome>(path: string, code: string): KeptCell<Outcome> | undefined {
    if (this.isFresh) return undefined;
    try {
      const cell: KeptCell<Outcome> = JSON.parse(readFileSync(path, 'utf8'));
      if (cell.machine === this.machine && cell.code === code) return cell;
      const other = cell.machine === this.machine ? 'other code' : 'another machine or Node';
      this.tell(`Some kept cells are from ${other}, and are measured anew.`);
    } catch {
      // There is none, or it is damaged.
    }
    return undefined;
  }
}
