// Chooses the serializers to suggest, and calls noise only what they are seen to make equal.
import type { Failing, Passing, Three } from '../sources/snapshot';
import { addFailing, addPassing, type Check } from './advice/checks';
import { Choices } from './advice/choices';
import { choose, removers, type Need } from './advice/choose';
import { merge } from './advice/merge';
import { Remedies, type Remedy } from './advice/remedy';
import { Scopes, type Scope } from './advice/scope';
import { Inspector } from './advice/side-effects';
import { Trials } from './advice/trial';
import { codeOf, type Call } from './calls';
import { mayShiftNumbers, relinksIn } from './compare/relinks';
import type { Change, Doubt, Noise } from './differences';
import { Examiner, type Study } from './examiner';
import { VALUE_KINDS } from './masks/noise-kinds';
import type { Node } from './value-tree';

export interface Finding {
  snapshot: Failing;
  verdict: 'noise' | 'real' | 'unclear';
  doubt?: Doubt;
  changes: Change[];
  /** The noise that the suggestions remove. */
  removed: Noise[];
  /** The noise that they don't. */
  left: Noise[];
  /** For a snapshot that can't be read, the code of the serializers that would explain its noise. */
  untried: string[];
  /** The serializers for it, by where they go. */
  advice: Advice[];
}

export interface Advice {
  where: Scope['where'];
  /** Each with the number of steady values that it masks too. */
  serializers: { call: Call; steady: number }[];
}

interface Case {
  study: Study;
  scopes: Scope[];
  needs: Need[];
}

/** Beyond this many serializers, a snapshot is tried only with those that it needs. */
const MOST_TRIED = 50;

export function diagnose(
  snapshots: readonly Failing[],
  {
    passing = [],
    examiner = new Examiner(),
  }: { passing?: readonly Passing[]; examiner?: Examiner } = {},
): Finding[] {
  const remedies = new Remedies();
  const trials = new Trials(remedies);
  const scopes = new Scopes(
    new Set([...snapshots, ...passing].map(({ project }) => project)).size > 1,
  );
  const studies = snapshots.map((snapshot) => examiner.study(snapshot));
  const choices = new Choices(studies, remedies);
  const cases = studies.map((study): Case => {
    const own = scopes.of(study.snapshot);
    const needs = study.noise.map((noise) => ({
      noise,
      tiers: choices.for(noise, study),
      scopes: own,
    }));
    const changes = [...study.changes, ...relinksOf(study, needs, trials)];
    return { study: { ...study, changes }, scopes: own, needs };
  });

  const needs = cases.flatMap(({ study, needs }) => (study.isRead ? needs : []));
  const inspector = inspectorOf(cases, needs.length > 0 ? passing : [], scopes);
  do {
    for (const scope of scopes.all) scope.reset();
    choose(needs, inspector);
  } while (cases.filter((one) => banWhatHides(one, trials)).length > 0);

  const advice = new Map([...scopes.all].map((scope) => [scope, adviceFor(scope, inspector)]));
  return cases.map((one) => judge(one, trials, advice));
}

const narrowest = (needs: readonly Need[]): Remedy[] => [
  ...new Set(needs.flatMap(({ tiers }) => tiers.flat()[0] ?? [])),
];

/** What can't be read is no string, though it is compared as one. */
const isForText = ({ traits }: Remedy): boolean => traits.kind !== VALUE_KINDS.htmlStrings;

function relinksOf(study: Study, needs: readonly Need[], trials: Trials): Change[] {
  const remedies = narrowest(needs);
  const numbers = remedies.some(({ traits }) => traits.isNumbered || traits.kind);
  if (!numbers || study.changes.some(mayShiftNumbers)) return [];
  const [stored, first, ...others] = trials.shown(remedies, study) as [Node, Node, Node];
  const masked: Three<Node> = [
    stored,
    first,
    others.find(({ shown }) => shown !== first.shown) ?? first,
  ];
  return stored.shown === first.shown ? [] : relinksIn(masked, study.root, study.changes);
}

function inspectorOf(
  cases: readonly Case[],
  passing: readonly Passing[],
  scopes: Scopes,
): Inspector {
  const checks: Check[] = [];
  for (const { study, scopes } of cases) addFailing(checks, study, scopes);
  for (const snapshot of passing) addPassing(checks, snapshot, scopes.of(snapshot));
  const changes = cases.flatMap(({ study: { changes, isRead, snapshot }, scopes }) =>
    changes.map((change) => ({ change, scopes, unread: isRead ? undefined : snapshot.actual })),
  );
  return new Inspector(checks, changes);
}

function inForce({ scopes, needs }: Case): Remedy[] {
  if (scopes.reduce((sum, { chosen }) => sum + chosen.size, 0) <= MOST_TRIED) {
    return scopes.flatMap(({ chosen }) => [...chosen]);
  }
  return [...new Set(needs.flatMap((need) => removers(need) ?? []))];
}

/** Serializers that are harmless one by one can hide a change together, as two series of numbers do. */
function banWhatHides(one: Case, trials: Trials): boolean {
  const { study, scopes } = one;
  if (!study.changes.some(({ what }) => what === 'link' || what === 'order')) return false;
  const remedies = inForce(one);
  const hides = (some: Remedy[]): boolean => some.length > 0 && trials.passes(some, study);
  if (!hides(remedies)) return false;
  const needed = remedies.filter((remedy) => !hides(remedies.filter((other) => other !== remedy)));
  for (const remedy of needed.length > 0 ? needed : remedies) {
    for (const scope of scopes) scope.banned.add(remedy);
  }
  return true;
}

function adviceFor(scope: Scope, inspector: Inspector): Advice {
  const serializers = merge(scope.chosen).map(({ call, parts }) => {
    const masked = new Map<Check, number>();
    for (const part of parts) {
      for (const [check, { length }] of inspector.sideEffects(part, scope).steady) {
        masked.set(check, (masked.get(check) ?? 0) + length);
      }
    }
    return { call, steady: [...masked.values()].reduce((sum, count) => sum + count, 0) };
  });
  return { where: scope.where, serializers };
}

function judge(one: Case, trials: Trials, advice: ReadonlyMap<Scope, Advice>): Finding {
  const { study, scopes, needs } = one;
  const { snapshot, changes, isRead } = study;
  const removed: Noise[] = [];
  const left: Need[] = [];
  const used = new Set<Remedy>();
  for (const need of needs) {
    const by = isRead ? removers(need) : undefined;
    for (const remedy of by ?? []) used.add(remedy);
    if (by) removed.push(need.noise);
    else left.push(need);
  }
  const finding = {
    snapshot,
    changes,
    removed,
    left: left.map(({ noise }) => noise),
    untried: isRead
      ? []
      : merge(narrowest(needs).filter(isForText)).map(({ call }) => codeOf(call)),
    advice: scopes
      .filter(({ chosen }) => [...used].some((r) => chosen.has(r)))
      .map((scope) => advice.get(scope)!),
  };
  // What a wrapper prints of itself differs with each version of the framework, and each mount.
  const showsInternals =
    snapshot.hints?.hasWrapper && /^\s*"(?:wrapperElement|componentRef)": /m.test(snapshot.actual);
  if (showsInternals) return { ...finding, verdict: 'unclear', doubt: 'wrapper' };
  if (snapshot.format === 'properties' || changes.some(({ doubt }) => !doubt)) {
    return { ...finding, verdict: 'real' };
  }
  if (changes.length > 0) return { ...finding, verdict: 'unclear', doubt: changes[0]!.doubt };
  if (!isRead) return { ...finding, verdict: 'unclear', doubt: 'unreadable' };
  if (left.length === 0 && trials.passes(inForce(one), study))
    return { ...finding, verdict: 'noise' };
  const doubt = left.some(({ tiers }) => tiers.flat().length > 0) ? 'would-hide' : 'no-mask';
  return { ...finding, verdict: 'unclear', doubt };
}
