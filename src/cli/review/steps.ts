import { CannotRun } from '../cannot-run';
import type { Change } from '../compare/group/change';
import { changeWithId, groupChanges, idOf } from '../compare/group/group-changes';
import type { Pending } from './pending';

/** One thing to decide on: a change, or else a new snapshot. */
export interface Step {
  id: string;
  snapshots: Pending[];
  change?: Change<Pending>;
}

export type Decision = 'accepted' | 'rejected' | 'skipped';
export type Decisions = ReadonlyMap<Step, Decision>;

export interface HeldBack {
  snapshot: Pending;
  /** Its changes that aren't accepted. */
  by: Step[];
}

/** The changes, the rarest first, and then the new snapshots. */
export function stepsFor(pending: readonly Pending[]): Step[] {
  const changes = groupChanges(pending.filter(({ stored }) => stored !== undefined));
  const added = pending.filter(({ stored }) => stored === undefined);
  return [
    ...changes.map((change) => ({ id: change.id, snapshots: change.snapshots, change })),
    ...added.map((snapshot) => ({ id: idOfNew(snapshot), snapshots: [snapshot] })),
  ];
}

/** Whether a new text is right depends on its test, so the name is part of the id. */
function idOfNew({ file, name, text }: Pending): string {
  return idOf([file, name, text]);
}

export function stepWithId(steps: readonly Step[], id: string): Step {
  try {
    return changeWithId(steps, id);
  } catch (error) {
    const cause = 'An id that is never the same twice comes from noise: see snapsmith doctor.';
    throw new CannotRun(`${(error as Error).message} Nothing was written. ${cause}`);
  }
}

/** Takes lists such as `a41f,7c02`, or `all`. One unknown id refuses them all. */
export function acceptedByIds(steps: readonly Step[], lists: readonly string[]): Decisions {
  const ids = lists.flatMap((list) => list.trim().split(/\s*,\s*|\s+/));
  const named = ids.flatMap((id) => (id === 'all' ? steps : stepWithId(steps, id)));
  return new Map(named.map((step) => [step, 'accepted']));
}

/** Sorts the snapshots that have an accepted change by whether all of theirs are. */
export function settle(
  steps: readonly Step[],
  decisions: Decisions,
): { accepted: Pending[]; heldBack: HeldBack[] } {
  const isAccepted = (step: Step): boolean => decisions.get(step) === 'accepted';
  const blockers = new Map<Pending, Step[]>(
    steps.filter(isAccepted).flatMap(({ snapshots }) => snapshots.map((one) => [one, []])),
  );
  for (const step of steps.filter((one) => !isAccepted(one))) {
    for (const snapshot of step.snapshots) blockers.get(snapshot)?.push(step);
  }
  const all = Array.from(blockers, ([snapshot, by]) => ({ snapshot, by }));
  return {
    accepted: all.filter(({ by }) => by.length === 0).map(({ snapshot }) => snapshot),
    heldBack: all.filter(({ by }) => by.length > 0),
  };
}
