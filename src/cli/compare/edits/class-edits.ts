import { commonItems } from '../../../core/diff/common-items';
import { bagOf, overlap } from '../align/likeness';
import { bestMatches, stepsThrough, unmatched, type Step } from '../align/steps';
import type { Occurrence } from '../group/change';
import { differInCounters } from '../tokens';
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
  [oldEnd, nowEnd]: [number, number],
  attribute: string,
  within: string,
): void {
  const [before, after] = recorder.peek(oldEnd, nowEnd);
  const [old, now] = [namesIn(before, recorder.old), namesIn(after, recorder.now)];
  const [oldNames, nowNames] = [old.map(({ name }) => name), now.map(({ name }) => name)];
  const [had, has] = [new Set(oldNames), new Set(nowNames)];
  const context = { before, after, attribute };
  const add = (kind: Occurrence['kind'], from: string, to: string): Occurrence =>
    recorder.add({ kind, where: attribute, from, to }, within, context);

  const steps: Step<Name>[] = differInCounters(oldNames, nowNames)
    ? old.map((name, at) => ({ old: name, now: now[at] }))
    : stepsThrough([old, now], commonItems(oldNames, nowNames), (gone, come) =>
        renames(gone, come, (a, b) => !has.has(a.name) && !had.has(b.name)),
      );
  const moved = new Set<string>();
  const gone = new Set(steps.map((step) => !step.now && step.old!.name));
  for (const step of steps) if (!step.old && gone.has(step.now!.name)) moved.add(step.now!.name);

  let order: Occurrence | undefined;
  let last: Occurrence | undefined;
  let spacing: Occurrence | undefined;
  const [oldSpacing, nowSpacing] = [oddSpacing(before), oddSpacing(after)];
  if (oldSpacing !== nowSpacing) spacing = add('space', oldSpacing, nowSpacing);
  const spaceOwner = (from: string, to: string): Occurrence =>
    spacing ?? last ?? add('space', from, to);
  for (const step of steps) {
    if (step.old && step.now) recorder.advance(step.old.start, step.now.start, spaceOwner);
    const [from, to] = [step.old?.name ?? '', step.now?.name ?? ''];
    recorder.advance(step.old?.end ?? recorder.old, step.now?.end ?? recorder.now, () => {
      if (!moved.has(from || to)) return (last = add('class', from, to));
      return (last = order ??= add('move', '', [...moved].sort().join(' ')));
    });
  }
  recorder.advance(oldEnd, nowEnd, spaceOwner);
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

function renames(old: Name[], now: Name[], mayBe: (a: Name, b: Name) => boolean): Step<Name>[] {
  const { matches } = bestMatches(old, now, (a, b) => {
    const alike = mayBe(a, b) ? overlap(bagOf(a.name), bagOf(b.name)) : 0;
    return alike >= 0.4 ? alike : 0;
  });
  return stepsThrough([old, now], matches, (gone, come) =>
    gone.length === come.length && gone.every((name, at) => mayBe(name, come[at]!))
      ? gone.map((name, at) => ({ old: name, now: come[at] }))
      : unmatched(gone, come),
  );
}
