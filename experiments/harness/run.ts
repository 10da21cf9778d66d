/** One run of the experiments. It measures a cell once, however many tables show it. */
import { join } from 'node:path';
import { ABSENT_WORD } from '../../shared/testing/model.ts';
import { isMissing, runCell, type Missing } from './cell.ts';
import { chooseCorpora, downloadAdvice, generateAbsent, prefixesOf } from './corpora.ts';
import type { Corpus } from './corpora.ts';
import { COUNT_WORDS } from './count-words.ts';
import { describeChoice, isOurs, versionOf, type Choice } from './entrants.ts';
import { ifVerified, type Cell } from './if-verified.ts';
import { requireDisk } from './long-runs/needs.ts';
import type { Work } from './long-runs/progress.ts';
import { Supervisor } from './long-runs/supervisor.ts';
import { MEASURE_ENGINE, overRounds, TIME_AGAIN } from './measure-engine.ts';
import type { EngineMeasurement, EngineTimes } from './measure-engine.ts';
import { writeParagraphs } from './paragraphs.ts';
import {
  isMeasuredOnce,
  isPastLastFile,
  methodOf,
  type Method,
  type Settings,
} from './settings.ts';
import type { Source } from './source.ts';
import type { Task } from './task.ts';
import { takeTurns } from './turns.ts';
import { isFailure, type Verified } from './verify-engine.ts';

const QUERIES = [ABSENT_WORD, 'the'];

type Measured = EngineMeasurement | Missing;

/** What an experiment will ask for on each corpus. */
export interface Plan {
  /** Those for `measure` and `measureEach`. */
  engines?: Choice[];
  /** What it will `count`. */
  counts?: string[];
  /** Whether its corpora are the `sizes`. */
  takesPrefixes?: boolean;
}

export class Run {
  readonly method: Method;
  readonly supervisor: Supervisor;
  /** The corpora that have been handed out since this was last cleared. */
  readonly corporaInUse = new Set<Corpus>();
  /** The engines that some table wants on a corpus. They all take turns together. */
  private readonly planned = new Map<Corpus, Choice[]>();
  private readonly results = new Map<string, unknown>();
  /** For each engine that went past its budget, the smallest n at which it did. */
  private readonly gaveUpAt = new Map<string, number>();

  /** @param scratch a folder that lasts as long as the run */
  constructor(
    readonly settings: Settings,
    private readonly scratch: string,
  ) {
    this.method = methodOf(settings);
    this.supervisor = new Supervisor(settings);
  }

  /** Like `corpora`, but the stand-ins among them may not have been generated yet. */
  findCorpora(byDefault = this.method.files): Promise<Corpus[]> {
    const files = this.settings.corpus ? [] : (this.settings.files ?? byDefault);
    return this.once(['corpora', files], () => chooseCorpora(this.settings, files));
  }

  /** The corpora that the user chose, or else these files of the thesis. */
  async corpora(byDefault?: number[]): Promise<Corpus[]> {
    const corpora = await this.findCorpora(byDefault);
    const advice = downloadAdvice(corpora);
    if (advice) this.supervisor.say(advice);
    requireDisk(corpora);
    await generateAbsent(corpora, this.settings.seed);
    for (const corpus of corpora) this.corporaInUse.add(corpus);
    if (!this.settings.paragraphs) return corpora;
    return Promise.all(
      corpora.map((corpus) => this.once(['paragraphs', corpus], () => this.inParagraphs(corpus))),
    );
  }

  /** The corpora, after some prefixes of the first: enough sizes for a slope. */
  async sizes(): Promise<Corpus[]> {
    const corpora = await this.corpora();
    return [...(await this.once('prefixes', () => prefixesOf(corpora[0]))), ...corpora];
  }

  /** Enters a corpus's cells in the progress. */
  expect(corpus: Corpus, { engines = [], counts = [] }: Plan): void {
    const { progress } = this.supervisor;
    this.planned.set(corpus, engines);
    for (const kind of new Set(engines.length > 0 ? ['words', ...counts] : counts))
      progress.expect({ kind, corpus, budget: this.wideBudget() });
    for (const engine of this.dueOn(corpus, engines))
      for (let i = 0; i < this.roundsOn(corpus); i++) progress.expect(this.workOf(engine, corpus));
  }

  /** Runs a task in a fresh process. Only a task that times builds gets the tight budget. */
  cell<Job, Outcome>(
    label: string,
    task: Task<Job, Outcome>,
    job: Job,
    seconds?: number,
  ): Promise<Outcome | Missing> {
    return this.once([task.module, task.run.name, job], () => {
      this.report(label);
      return this.freshCell(task, job, seconds);
    });
  }

  /** Unlike `cell`, it measures anew each time. */
  freshCell<Job, Outcome>(
    task: Task<Job, Outcome>,
    job: Job,
    seconds = this.wideBudget(),
  ): Promise<Outcome | Missing> {
    return runCell(task, job, { seconds, heapMiB: this.method.heapMiB });
  }

  /**
   * Like `cell`, but kept for later runs. So the task may read nothing but the corpus.
   * @param indexes the versions that it loads by name
   */
  count<Job, Outcome>(
    kind: string,
    corpus: Corpus,
    task: Task<Job & { source: Source }, Outcome>,
    job: Job,
    indexes: string[] = [],
  ): Promise<Outcome | Missing> {
    return this.once([kind, corpus, job], () => {
      this.report(`counting the ${kind} of ${corpus.label}`);
      const limits = { budget: this.wideBudget(), heapMiB: this.method.heapMiB };
      const order = { kind, corpus, task, job: { ...job, source: corpus.source }, indexes };
      return this.supervisor.run({ ...order, ...limits });
    });
  }

  /** n for a corpus. */
  async words(corpus: Corpus): Promise<number> {
    const n = await this.count('words', corpus, COUNT_WORDS, {});
    return isMissing(n) ? NaN : n;
  }

  /** Times and weighs an engine. Its two searches are for the absent word and for "the". */
  async measure(engine: Choice, corpus: Corpus): Promise<Measured> {
    return (await this.measureEach([engine], corpus))[0];
  }

  /** The same for engines whose times will be compared. They take turns, for several rounds. */
  async measureEach(engines: Choice[], corpus: Corpus): Promise<Measured[]> {
    const n = await this.words(corpus);
    const keyOf = (engine: Choice): string => JSON.stringify([this.kindOf(engine), corpus]);
    const tried = this.dueOn(corpus, [...engines, ...(this.planned.get(corpus) ?? [])])
      .filter((engine) => !this.results.has(keyOf(engine)))
      .filter((engine) => !(n > (this.gaveUpAt.get(this.kindOf(engine)) ?? n)));
    for (const [i, result] of (await this.measureAnyway(tried, corpus)).entries()) {
      this.results.set(keyOf(tried[i]), result);
      if (isMissing(result) && !isFailure(result)) this.gaveUpAt.set(this.kindOf(tried[i]), n);
    }
    const kinds = tried.map((engine) => this.kindOf(engine));
    this.supervisor.progress.skip(
      (work) =>
        this.gaveUpAt.has(work.kind) || (work.corpus === corpus && kinds.includes(work.kind)),
    );
    return engines.map((engine) =>
      isPastLastFile(this.settings, engine.index, corpus)
        ? { missing: 'left out' }
        : ((this.results.get(keyOf(engine)) as Measured) ?? { missing: 'not tried' }),
    );
  }

  /** The same, for a corpus whose cost says nothing of any other's. */
  async measureAnyway(engines: Choice[], corpus: Corpus): Promise<Measured[]> {
    const entrants = engines.map((engine) => ({
      name: `${describeChoice(engine)} on ${corpus.label}`,
      lap: (round: number) => this.lap(engine, corpus, round),
    }));
    const laps = await takeTurns(this, entrants, this.roundsOn(corpus));
    return laps.map((own) => (isMissing(own) ? own : overRounds(own)));
  }

  /** Lets `measure` run cells on an engine, within the tight budget, unless the engine is at fault. */
  ifVerified<Outcome>(
    engine: Choice,
    { label, source }: Corpus,
    measure: (cell: Cell, verified: Verified) => Promise<Outcome | Missing>,
  ): Promise<Outcome | Missing> {
    const { budgetSeconds } = this.method;
    const activity = `${versionOf(engine.index).name} on ${label}`;
    const cell: Cell = (task, job) => this.cell(activity, task, job, budgetSeconds);
    const choice = this.choiceOf(engine);
    const job = { choice, source, queries: QUERIES, patience: this.settings.budget };
    return ifVerified(cell, job, (verified) => measure(cell, verified));
  }

  /** With the run's seed, and the user's load unless the experiment has chosen one. */
  choiceOf(engine: Choice): Choice {
    return { maxLoad: this.method.maxLoad, ...engine, seed: this.method.seeds[0] };
  }

  /** Shows what is going on. */
  report(activity: string): void {
    this.supervisor.report(activity);
  }

  /** In seconds. */
  clock(): number {
    return this.supervisor.clock();
  }

  /** One round's share of the builds and searches, with a seed of its own. */
  private lap(engine: Choice, corpus: Corpus, round: number): Promise<EngineTimes | Missing> {
    const { effort: whole, seeds, heapMiB } = this.method;
    const effort = { ...whole, builds: 1, searches: Math.ceil(whole.searches / whole.builds) };
    const choice = { ...this.plainest(engine), seed: seeds[round] };
    const task = round === 0 ? MEASURE_ENGINE : TIME_AGAIN;
    return this.ifVerified(engine, corpus, (_, { uncountable }) => {
      const job = { choice, source: corpus.source, queries: QUERIES, effort, uncountable };
      const order = { task, job, indexes: [engine.index], heapMiB };
      return this.supervisor.run<typeof job, EngineTimes>({
        ...this.workOf(engine, corpus),
        ...order,
      });
    });
  }

  /** Our tables double at the load 1 unless they are told otherwise, so to say it changes nothing. */
  private plainest(engine: Choice): Choice {
    const choice = this.choiceOf(engine);
    return isOurs(choice.index) && choice.maxLoad === 1
      ? { ...choice, maxLoad: undefined }
      : choice;
  }

  private kindOf(engine: Choice): string {
    return JSON.stringify(this.plainest(engine));
  }

  /** Each of them once, unless the user has stopped it at an earlier file. */
  private dueOn(corpus: Corpus, engines: Choice[]): Choice[] {
    const due = engines.filter(({ index }) => !isPastLastFile(this.settings, index, corpus));
    return [...new Map(due.map((engine) => [this.kindOf(engine), engine])).values()];
  }

  private workOf(engine: Choice, corpus: Corpus): Work {
    const own = engine.index === '3' ? this.settings.index3Budget : undefined;
    return { kind: this.kindOf(engine), corpus, budget: own ?? this.method.budgetSeconds };
  }

  private roundsOn(corpus: Corpus): number {
    return isMeasuredOnce(this.method, corpus) ? 1 : this.method.effort.builds;
  }

  private wideBudget(): number {
    return Math.max(this.method.budgetSeconds, 3600);
  }

  private async inParagraphs({ label, source, generated, bytes }: Corpus): Promise<Corpus> {
    const path = join(this.scratch, `${crypto.randomUUID()}.jsonl`);
    await writeParagraphs(source, path);
    return { label: `${label} in paragraphs`, source: { path }, generated, bytes };
  }

  private async once<T>(key: unknown, compute: () => Promise<T>): Promise<T> {
    const text = JSON.stringify(key);
    if (!this.results.has(text)) this.results.set(text, await compute());
    return this.results.get(text) as T;
  }
}
