import type { Decision, Step } from './steps';

export type View = 'change' | 'diff' | 'list';

const DECISIONS: Record<string, Decision | undefined> = {
  a: 'accepted',
  r: 'rejected',
  s: 'skipped',
};

/** Where someone stands in a review, and what each key does. */
export class Session {
  readonly decisions = new Map<Step, Decision>();
  index = 0;
  view: View = 'change';
  /** The snapshot whose whole diff is shown. */
  example = 0;
  isOver = false;
  /** After `A`, only the steps with a warning are still to be decided. */
  private skipsDecided = false;

  constructor(readonly steps: readonly Step[]) {}

  get step(): Step {
    return this.steps[this.index]!;
  }

  /** Gives whether the key meant anything. */
  press(key: string): boolean {
    const decision = Object.hasOwn(DECISIONS, key) ? DECISIONS[key] : undefined;
    if (decision) {
      this.decisions.set(this.step, decision);
      this.goOn();
    } else if (key === 'A') this.acceptRest();
    else if (key === 'b') this.goTo(this.view === 'change' ? this.index - 1 : this.index);
    else if (key === 'escape') this.goTo(this.index);
    else if (key === 'd') this.showNextDiff();
    else if (key === 'l') this.view = this.view === 'list' ? 'change' : 'list';
    else if (key === 'q') this.isOver = true;
    else return false;
    return true;
  }

  private goOn(): void {
    let next = this.index + 1;
    while (this.skipsDecided && this.decisions.has(this.steps[next]!)) next++;
    this.goTo(next);
  }

  private goTo(index: number): void {
    if (index === this.steps.length) this.isOver = true;
    else this.index = Math.max(0, index);
    this.view = 'change';
  }

  /** What was decided further on, before going back, stands. */
  private acceptRest(): void {
    this.decisions.set(this.step, 'accepted');
    for (const step of this.steps.slice(this.index)) {
      if (!this.decisions.has(step) && step.warnings.length === 0)
        this.decisions.set(step, 'accepted');
    }
    this.skipsDecided = true;
    this.goOn();
  }

  private showNextDiff(): void {
    this.example = this.view === 'diff' ? this.example + 1 : 0;
    this.view = this.example < this.step.snapshots.length ? 'diff' : 'change';
  }
}
