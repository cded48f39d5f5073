// `class="btn big"` that became `class="btn small new"` has two edits: `big → small` and `+ new`.
import { commonItems } from '../../../core/diff/common-items';
import { isCountedClass } from '../../../shapes/classes/style-classes';
import { bagOf, overlap } from '../align/likeness';
import { bestMatches, stepsThrough, unmatched, type Step } from '../align/steps';
import { differInCounters } from '../tokens';
import type { Edit } from './edit';
import type { Recorder } from './recorder';

interface Name {
  name: string;
  start: number;
  end: number;
}

export const isClassList = (attribute: string): boolean => /^class(Name)?$/.test(attribute);

/** Records the classes that differ between here and these offsets, each as an edit of its own. */
export function recordClasses(
  recorder: Recorder,
  [endBefore, endAfter]: [number, number],
  attribute: string,
  within: string,
): void {
  const [from, to] = recorder.peek(endBefore, endAfter);
  const [before, after] = [namesIn(from, recorder.at.before), namesIn(to, recorder.at.after)];
  const [namesBefore, namesAfter] = [before.map(({ name }) => name), after.map(({ name }) => name)];
  const [had, has] = [new Set(namesBefore), new Set(namesAfter)];
  const context = { before: from, after: to, attribute };
  const add = (kind: Edit['kind'], from: string, to: string): Edit =>
    recorder.add({ kind, where: attribute, from, to }, within, context);

  const steps: Step<Name>[] = differInCounters(namesBefore, namesAfter)
    ? before.map((name, at) => ({ before: name, after: after[at] }))
    : stepsThrough([before, after], commonItems(namesBefore, namesAfter), (removed, added) =>
        renames(removed, added, (a, b) => !has.has(a.name) && !had.has(b.name)),
      );
  const moved = new Set<string>();
  const removed = new Set(steps.map((step) => !step.after && step.before!.name));
  for (const step of steps)
    if (!step.before && removed.has(step.after!.name)) moved.add(step.after!.name);

  let order: Edit | undefined;
  let last: Edit | undefined;
  let spacing: Edit | undefined;
  const [spacingBefore, spacingAfter] = [oddSpacing(from), oddSpacing(to)];
  if (spacingBefore !== spacingAfter) spacing = add('space', spacingBefore, spacingAfter);
  const spaceOwner = (from: string, to: string): Edit => spacing ?? last ?? add('space', from, to);
  for (const step of steps) {
    if (step.before && step.after)
      recorder.advance(step.before.start, step.after.start, spaceOwner);
    const [from, to] = [step.before?.name ?? '', step.after?.name ?? ''];
    recorder.advance(
      step.before?.end ?? recorder.at.before,
      step.after?.end ?? recorder.at.after,
      () => {
        if (!moved.has(from || to)) return (last = add('class', from, to));
        return (last = order ??= add('move', '', [...moved].sort().join(' ')));
      },
    );
  }
  recorder.advance(endBefore, endAfter, spaceOwner);
}

function namesIn(list: string, offset: number): Name[] {
  return Array.from(list.matchAll(/[^ \t\n]+/g), ({ 0: name, index }) => ({
    name,
    start: offset + index,
    end: offset + index + name.length,
  }));
}

/** A sketch of a list's white space, which is `…` if single spaces part its names. */
function oddSpacing(list: string): string {
  return list.replace(/[^ \t\n]+(?: [^ \t\n]+)*/g, '…') || '…';
}

function renames(
  before: Name[],
  after: Name[],
  mayBe: (a: Name, b: Name) => boolean,
): Step<Name>[] {
  // In `emotion-0 emotion-1` that became `style-1 style-2`, the number that they share means nothing.
  const areNumbered =
    before.length === after.length && before.every(({ name }) => isCountedClass(name));
  const { matches } = bestMatches(before, after, (a, b) => {
    const alike = !areNumbered && mayBe(a, b) ? overlap(bagOf(a.name), bagOf(b.name)) : 0;
    return alike >= 0.4 ? alike : 0;
  });
  return stepsThrough([before, after], matches, (removed, added) =>
    removed.length === added.length && removed.every((name, at) => mayBe(name, added[at]!))
      ? removed.map((name, at) => ({ before: name, after: added[at] }))
      : unmatched(removed, added),
  );
}
