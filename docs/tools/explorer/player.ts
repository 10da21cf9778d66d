/** Moves through the text: by a word, by the clock, or to a table's next event. */
import type { Form } from './form.ts';
import type { Show } from './screen.ts';
import type { Runner } from './runner.ts';

type Kind = 'collision' | 'doubling';

export class Player {
  private clock?: number;

  /** What each button does, by its name. */
  readonly actions: Record<string, () => unknown> = {
    rewind: () => this.goTo(0),
    back: () => this.goTo(this.form.at - 1),
    step: () => this.goTo(this.form.at + 1),
    play: () => (this.clock === undefined ? this.play() : this.pause()),
    end: () => this.goTo(this.form.text.words),
    collision: () => this.goToNext('collision'),
    doubling: () => this.goToNext('doubling'),
  };

  constructor(
    private readonly form: Form,
    private readonly runners: Record<string, Runner>,
    private readonly show: Show,
  ) {}

  pause(): void {
    window.clearTimeout(this.clock);
    this.clock = undefined;
    this.form.control('play').textContent = 'Play';
  }

  /** The number of words that the `at` of an address stands for. */
  async wordsAt(at: string): Promise<number> {
    if (/^\d/.test(at)) return Math.min(Number(at), this.form.text.words);
    const n = at === 'end' ? undefined : await this.next(at.replace('before-', '') as Kind, 0);
    return n === undefined ? this.form.text.words : n - Number(at.startsWith('before-'));
  }

  private play(): void {
    const tick = (): void => {
      this.clock = window.setTimeout(tick, 1000 / Number(this.form.control('speed').value));
      this.goTo(this.form.at + 1);
    };
    if (this.form.at === this.form.text.words) this.form.at = 0;
    this.form.control('play').textContent = 'Pause';
    tick();
  }

  private goTo(n: number): void {
    this.form.at = n;
    if (this.form.at === this.form.text.words) this.pause();
    this.show('word');
  }

  private async goToNext(kind: Kind): Promise<void> {
    this.pause();
    const n = await this.next(kind, this.form.at);
    if (n === undefined) this.show('word', `No later word causes a ${kind}.`);
    else this.goTo(n);
  }

  /** The next word at which either side has such an event. A side that fails has its panel to say so. */
  private async next(kind: Kind, after: number): Promise<number | undefined> {
    const { sides, setting } = this.form;
    const found = await Promise.all(
      sides.map((side) =>
        this.runners[side].nextEvent(setting, kind, after).catch(() => undefined),
      ),
    );
    return found.filter((n) => n !== undefined).sort((a, b) => a - b)[0];
  }
}
