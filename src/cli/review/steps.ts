import { byCodeUnits } from '../../core/lists';
import { CannotRun } from '../cannot-run';
import type { Change } from '../compare/group/change';
import { idOfUnpaired } from '../compare/group/comparison';
import { changeWithId, groupChanges, idOf } from '../compare/group/group-changes';
import { warningsFor, type Warning } from '../compare/warnings';
import type { Pending } from './pending';

/** One thing to decide on. */
export interface Step {
  id: string;
  /**
   * - `change`: edits that always come together
   * - `rules`: all snapshots that differ only by what our rules do to them
   * - `renamed`: all that have another name and the same text
   * - `new`: one new snapshot
   */
  kind: 'change' | 'rules' | 'renamed' | 'new';
  snapshots: Pending[];
  change?: Change<Pending>;
  warnings: Warning[];
}

export type Decision = 'accepted' | 'rejected' | 'skipped';
export type Decisions = ReadonlyMap<Step, Decision>;

export interface HeldBack {
  snapshot: Pending;
  /** Its changes that aren't accepted. */
  by: Step[];
}

/** A snapshot that has only moved down within its test needs no step. */
function kindOf({ isNew, rules, before, after, was }: Pending): Step['kind'] | undefined {
  if (isNew) return 'new';
  if (before !== after) return rules ? 'rules' : 'change';
  return was && 'renamed';
}

/** In the order of the kinds, and the rarest change first. */
export function stepsFor(pending: readonly Pending[]): Step[] {
  const ofKind = (kind: Step['kind']): Pending[] => pending.filter((one) => kindOf(one) === kind);
  const stepFor = (kind: Step['kind'], snapshots: Pending[]): Step => {
    const ids = snapshots.map(idOfUnpaired);
    const id = kind === 'new' ? ids[0]! : idOf(ids);
    return { id, kind, snapshots, warnings: [] };
  };
  const steps: Step[] = [
    ...groupChanges(ofKind('change')).map((change): Step => ({
      id: change.id,
      kind: 'change',
      snapshots: change.snapshots,
      change,
      warnings: [],
    })),
    stepFor('rules', ofKind('rules')),
    stepFor('renamed', ofKind('renamed')),
    ...ofKind('new').map((snapshot) => stepFor('new', [snapshot])),
  ].filter(({ snapshots }) => snapshots.length > 0);
  addWarnings(steps, pending);
  return steps;
}

/** Of a snapshot's changes, the one whose edits bring in the `NaN` gets the warning, or else the rarest. */
function addWarnings(steps: readonly Step[], pending: readonly Pending[]): void {
  for (const snapshot of pending) {
    const { file, name, isNew, before, after } = snapshot;
    const warnings = warningsFor({ file, name, before: isNew ? undefined : before, after });
    const own =
      warnings.length > 0 ? steps.filter((step) => step.snapshots.includes(snapshot)) : [];
    for (const warning of warnings) {
      const bringsIt = ({ change }: Step): boolean | undefined =>
        change?.edits.some(({ from, to }) =>
          warningsFor({ file, name, before: from, after: to }).some(
            ({ kind }) => kind === warning.kind,
          ),
        );
      (own.find(bringsIt) ?? own[0])?.warnings.push(warning);
    }
  }
}

/** How many values each rule changes in these snapshots, the most first. */
export function ruleCounts(snapshots: readonly Pending[]): { name: string; values: number }[] {
  const counts = new Map<string, number>();
  for (const [name, values] of snapshots.flatMap(({ rules = {} }) => Object.entries(rules))) {
    counts.set(name, (counts.get(name) ?? 0) + values);
  }
  return Array.from(counts, ([name, values]) => ({ name, values })).sort(
    (a, b) => b.values - a.values || byCodeUnits(a.name, b.name),
  );
}

export function stepWithId(steps: readonly Step[], id: string): Step {
  try {
    return changeWithId(steps, id);
  } catch (error) {
    const cause = 'An id that is never the same twice comes from noise: see snapsmith doctor.';
    throw new CannotRun(`${(error as Error).message} Nothing was written. ${cause}`);
  }
}

/**
 * Takes lists such as `a41f,7c02`, or `all`. One unknown id refuses them all. With `failOnWarning`,
 * a snapshot that has a warning is `leftOut` unless its step is named.
 */
export function acceptedByIds(
  steps: readonly Step[],
  lists: readonly string[],
  { failOnWarning = false } = {},
): { decisions: Decisions; leftOut: Set<Pending> } {
  const ids = lists.flatMap((list) => list.trim().split(/\s*,\s*|\s+/));
  const named = new Set(ids.filter((id) => id !== 'all').map((id) => stepWithId(steps, id)));
  const accepted = ids.includes('all') ? steps : [...named];
  const leftOut = accepted
    .filter((step) => failOnWarning && !named.has(step))
    .flatMap(({ snapshots, warnings }) =>
      snapshots.filter((one) =>
        warnings.some(({ file, name }) => one.file === file && one.name === name),
      ),
    );
  return {
    decisions: new Map(accepted.map((step) => [step, 'accepted'])),
    leftOut: new Set(leftOut),
  };
}

/** Sorts the snapshots that have an accepted change by whether all of theirs are. */
export function settle(
  steps: readonly Step[],
  decisions: Decisions,
): { accepted: Pending[]; heldBack: HeldBack[] } {
  const isAccepted = (step: Step): boolean => decisions.get(step) === 'accepted';
  const concerned = ({ snapshots }: Step): Set<Pending> =>
    new Set(snapshots.flatMap((one) => one.together ?? one));
  const blockers = new Map<Pending, Step[]>(
    steps.filter(isAccepted).flatMap((step) => Array.from(concerned(step), (one) => [one, []])),
  );
  for (const step of steps.filter((one) => !isAccepted(one))) {
    for (const snapshot of concerned(step)) blockers.get(snapshot)?.push(step);
  }
  const all = Array.from(blockers, ([snapshot, by]) => ({ snapshot, by }));
  return {
    accepted: all.filter(({ by }) => by.length === 0).map(({ snapshot }) => snapshot),
    heldBack: all.filter(({ by }) => by.length > 0),
  };
}
