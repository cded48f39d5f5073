import type { Notes } from '../rules/rule';
import type { Place } from '../rules/place';
import { parseSelector, type Step } from './parse';

/** How many steps of the selector may lie behind a place. `.**` makes it more than one number. */
type Progress = readonly number[];

const LOST: Progress = [];

/** Follows one selector through a walk, at a constant cost for each place. */
export class Selection {
  private readonly steps: readonly Step[];

  constructor(caller: string, selector: string) {
    this.steps = parseSelector(caller, selector);
  }

  selects(place: Place, notes: Notes): boolean {
    return this.progressAt(place, notes).includes(this.steps.length);
  }

  /** The steps that could take the selector from `place` to something directly inside it. */
  nextSteps(place: Place, notes: Notes): Step[] {
    return this.progressAt(place, notes).flatMap((done) => this.steps[done] ?? []);
  }

  /** Equal for two places in and below which the selector selects alike. */
  stateAt(place: Place, notes: Notes): string {
    return (place.link === 'root' ? 'root ' : '') + this.progressAt(place, notes).join();
  }

  private progressAt(place: Place, notes: Notes): Progress {
    const known = notes.memo(this, () => new WeakMap<Place, Progress>());
    const unknown: Place[] = [];
    let progress: Progress | undefined;
    for (let at = place.parent; at && !(progress = known.get(at)); at = at.parent) unknown.push(at);
    for (let next = unknown.pop(); next; next = unknown.pop()) {
      known.set(next, (progress = this.advance(progress, next)));
    }
    return this.advance(progress, place);
  }

  private advance(before: Progress | undefined, place: Place): Progress {
    const { steps } = this;
    if (before?.length === 0) return LOST;
    const reached = new Set<number>(before ? [] : [0]);
    for (const done of before ?? []) {
      const step = steps[done];
      if (step?.kind === 'anyDepth') reached.add(done);
      else if (step && fits(step, place)) reached.add(done + 1);
      else if (done === 0 && step && step.kind !== 'items' && isItemOfRoot(place)) reached.add(0);
    }
    // A Set's loop also visits what is added meanwhile, so `.**.**` is skipped as a whole.
    for (const done of reached) if (steps[done]?.kind === 'anyDepth') reached.add(done + 1);
    return [...reached];
  }
}

function isItemOfRoot(place: Place): boolean {
  return place.link === 'item' && place.parent?.link === 'root';
}

function fits(step: Step, { link, key, siblings }: Place): boolean {
  if (step.kind === 'items') {
    const fromStart = (index: number): number => (index < 0 ? siblings + index : index);
    const index = key as number;
    if (step.start === 0 && step.end === Infinity) return link === 'item';
    return link === 'item' && index >= fromStart(step.start) && index < fromStart(step.end);
  }
  const isNamed = link === 'key' || link === 'field';
  return isNamed && (step.kind !== 'key' || step.key === key);
}
