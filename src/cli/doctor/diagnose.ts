// The doctor's analysis: classify each failing snapshot, choose the serializers to suggest, and call
// noise only what they are seen to make equal.
import { distinct } from '../../core/lists';
import type { Failing, Passing } from '../sources/snapshot';
import { brokenLinksIn } from './advice/broken-links';
import { Candidates, type Candidate } from './advice/candidate';
import { choose, chosenFix, type NoiseToRemove } from './advice/choose';
import { FixFinder } from './advice/fixes';
import { asCalls, Prover } from './advice/prove';
import { Scopes, type Scope } from './advice/scopes';
import { SideEffectFinder } from './advice/side-effects';
import { steadyIn, steadyInPassing } from './advice/steady-values';
import { Classifier, type ClassifiedSnapshot } from './classify/classify-snapshot';
import type { Doubt, Noise, RealChange } from './classify/findings';
import { codeOf, type Call } from './masks/calls';
import { VALUE_KINDS } from './masks/noise-kinds';

export interface Diagnosis extends Pick<ClassifiedSnapshot, 'snapshot' | 'texts' | 'ofLocale'> {
  verdict: 'noise' | 'real' | 'unclear';
  doubt?: Doubt;
  changes: RealChange[];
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

/** A classified snapshot, with the scopes that reach it and the ways to remove its noise. */
interface Case extends ClassifiedSnapshot {
  scopes: Scope[];
  toRemove: NoiseToRemove[];
}

/** Beyond this many serializers, a snapshot is tried only with those that it needs. */
const MAX_TRIED = 50;

/** `passing` are the snapshots whose values the advice must leave checked. */
export function diagnose(
  failing: readonly Failing[],
  {
    passing = [],
    classifier = new Classifier(),
  }: { passing?: readonly Passing[]; classifier?: Classifier } = {},
): Diagnosis[] {
  const classified = failing.map((snapshot) => classifier.classify(snapshot));
  const candidates = new Candidates();
  const [prover, finder] = [new Prover(candidates), new FixFinder(classified, candidates)];
  const allScopes = new Scopes(
    distinct([...failing, ...passing].map((one) => one.project)).length > 1,
  );
  const cases = classified.map((one): Case => {
    const scopes = allScopes.of(one.snapshot);
    const toRemove = one.noise.map((noise) => ({
      noise,
      scopes,
      fixes: finder.fixesFor(noise, one),
    }));
    const changes = [...one.changes, ...brokenLinksIn(one, narrowest(toRemove), prover)];
    return { ...one, changes, scopes, toRemove };
  });

  const toRemove = cases.flatMap((one) => (one.isRead ? one.toRemove : []));
  const sideEffects = sideEffectsIn(
    toRemove.length > 0 ? cases : [],
    toRemove.length > 0 ? passing : [],
    allScopes,
  );
  do {
    for (const scope of allScopes.all) scope.reset();
    choose(toRemove, sideEffects);
  } while (cases.filter((one) => banWhatHides(one, prover)).length > 0);

  const advice = new Map(
    Array.from(allScopes.all, (scope) => [scope, adviceFor(scope, sideEffects)]),
  );
  return cases.map((one) => diagnosisOf(one, prover, advice));
}

const narrowest = (toRemove: readonly NoiseToRemove[]): Candidate[] =>
  distinct(toRemove.flatMap(({ fixes }) => fixes.ready[0] ?? fixes.tiers().flat()[0] ?? []));

function sideEffectsIn(
  cases: readonly Case[],
  passing: readonly Passing[],
  allScopes: Scopes,
): SideEffectFinder {
  const steadyValues = [
    ...cases.flatMap((one) => steadyIn(one, one.scopes)),
    ...passing.flatMap((one) => steadyInPassing(one, allScopes.of(one))),
  ];
  const changes = cases.flatMap(({ changes, isRead, snapshot, scopes }) =>
    changes.map((change) => ({ change, scopes, unread: isRead ? undefined : snapshot.actual })),
  );
  return new SideEffectFinder(steadyValues, changes);
}

/** The chosen serializers that reach a snapshot. */
function inForce({ scopes, toRemove }: Case): Candidate[] {
  const count = scopes.reduce((sum, { chosen }) => sum + chosen.size, 0);
  if (count <= MAX_TRIED) return scopes.flatMap(({ chosen }) => [...chosen]);
  return distinct(toRemove.flatMap((item) => chosenFix(item) ?? []));
}

/** Serializers that are harmless one by one can hide a change together, as two series of numbers do. */
function banWhatHides(one: Case, prover: Prover): boolean {
  if (!one.changes.some(({ what }) => what === 'link' || what === 'order')) return false;
  const all = inForce(one);
  const hides = (some: Candidate[]): boolean => some.length > 0 && prover.passes(some, one);
  if (!hides(all)) return false;
  const needed = all.filter((candidate) => !hides(all.filter((other) => other !== candidate)));
  for (const candidate of needed.length > 0 ? needed : all) {
    for (const scope of one.scopes) scope.banned.add(candidate);
  }
  return true;
}

function adviceFor(scope: Scope, sideEffects: SideEffectFinder): Advice {
  const serializers = asCalls(scope.chosen).map(({ call, parts }) => {
    const masked = parts.flatMap((part) => [...sideEffects.of(part, scope).steady.values()]);
    return { call, steady: masked.flat().length };
  });
  return { where: scope.where, serializers };
}

function diagnosisOf(one: Case, prover: Prover, advice: ReadonlyMap<Scope, Advice>): Diagnosis {
  const { snapshot, texts, ofLocale, changes, isRead, scopes, toRemove } = one;
  const fixes = toRemove.map((item) => (isRead ? chosenFix(item) : undefined));
  const left = toRemove.filter((_, at) => !fixes[at]);
  const used = distinct(fixes.flatMap((fix) => fix ?? []));
  // A snapshot that we can't parse is compared as text, but htmlStrings() would never see it.
  const isForText = ({ traits }: Candidate): boolean => traits.kind !== VALUE_KINDS.htmlStrings;
  const untried = isRead ? [] : asCalls(narrowest(toRemove).filter(isForText));
  return {
    ...{ snapshot, texts, ofLocale, changes },
    ...verdictOn(one, left, prover),
    removed: toRemove.filter((_, at) => fixes[at]).map(({ noise }) => noise),
    left: left.map(({ noise }) => noise),
    untried: untried.map(({ call }) => codeOf(call)),
    advice: scopes.flatMap((scope) =>
      used.some((candidate) => scope.chosen.has(candidate)) ? advice.get(scope)! : [],
    ),
  };
}

function verdictOn(
  one: Case,
  left: readonly NoiseToRemove[],
  prover: Prover,
): Pick<Diagnosis, 'verdict' | 'doubt'> {
  const { snapshot, changes, isRead, toRemove } = one;
  const unclear = (doubt: Doubt | undefined): ReturnType<typeof verdictOn> => ({
    verdict: 'unclear',
    doubt,
  });
  // What a wrapper or a fiber prints of itself differs with each version of the framework, and each mount.
  if (
    snapshot.hints?.hasWrapper &&
    /^\s*"(?:wrapperElement|componentRef)": /m.test(snapshot.actual)
  )
    return unclear('wrapper');
  if (
    snapshot.actual.includes('Symbol(react.transitional.element)') &&
    snapshot.actual.includes('FiberNode {')
  )
    return unclear('fibers');
  if (snapshot.format === 'properties' || changes.some(({ doubt }) => !doubt))
    return { verdict: 'real' };
  if (changes.length > 0) return unclear(changes[0]!.doubt);
  if (!isRead && toRemove.length > 0) return unclear('unreadable');
  if (left.length === 0 && prover.passes(inForce(one), one)) return { verdict: 'noise' };
  return unclear(
    left.some(({ fixes }) => fixes.tiers().flat().length > 0) ? 'would-hide' : 'no-mask',
  );
}
