// Chooses for each noise the narrowest fix and the widest scope that cost no check.
import type { Noise } from '../classify/findings';
import type { Candidate, Fix } from './candidate';
import type { Fixes } from './fixes';
import type { Scope } from './scopes';
import { losesText, type SideEffectFinder } from './side-effects';

/** One noise, the ways to remove it, and the places from which a serializer could. */
export interface NoiseToRemove {
  noise: Noise;
  fixes: Fixes;
  scopes: readonly Scope[];
}

interface Choice {
  scope: Scope;
  fix: Fix;
  /** How many steady values it masks. */
  cost: number;
}

/** A pattern may name so many steady values that it leaves alone. */
const MAX_EXCEPTIONS = 3;

/** Puts the chosen serializers into their scopes. */
export function choose(all: readonly NoiseToRemove[], sideEffects: SideEffectFinder): void {
  const chosenFor = new Map<Scope, Map<Candidate, NoiseToRemove[]>>();
  const assign = (item: NoiseToRemove, scope: Scope, candidate: Candidate): void => {
    if (!chosenFor.has(scope)) chosenFor.set(scope, new Map());
    const own = chosenFor.get(scope)!;
    if (!own.get(candidate)?.push(item)) own.set(candidate, [item]);
    scope.choose(candidate);
  };
  for (const item of all) {
    const best = bestFor(item, sideEffects);
    for (const candidate of best?.fix ?? []) assign(item, best!.scope, candidate);
  }
  // Drops each serializer whose work the others can take over.
  for (const [scope, own] of chosenFor) {
    for (const [candidate, items] of own) {
      const withoutIt = (item: NoiseToRemove): Fix | undefined =>
        chosenFix(item, { scope, candidate });
      if (!items.every(withoutIt)) continue;
      scope.chosen.delete(candidate);
      for (const item of items) {
        for (const other of withoutIt(item)!) {
          assign(
            item,
            item.scopes.find(({ chosen }) => chosen.has(other))!,
            other,
          );
        }
      }
    }
  }
}

/** The first fix that masks nothing steady, or else the one that masks the least. */
function bestFor(
  { fixes, scopes }: NoiseToRemove,
  sideEffects: SideEffectFinder,
): Choice | undefined {
  let best: Choice | undefined;
  /** Keeps the fix as `best` if it is, and says whether the search can end with it. */
  const consider = (fix: Fix, scope: Scope): boolean => {
    let cost = 0;
    for (const candidate of fix) {
      const effects = sideEffects.of(candidate, scope);
      if (effects.hidesChange || scope.banned.has(candidate)) return false;
      // A steady path or generated id is the same noise where it has not shown yet.
      if (!candidate.traits.kind?.isOfMachine && !candidate.traits.isOfCounter)
        cost += effects.cost;
    }
    if (!best || cost < best.cost) best = { scope, fix, cost };
    return cost === 0;
  };
  const [widest] = scopes;
  if (widest && fixes.ready.some((fix) => consider(fix, widest))) return best;
  for (const tier of fixes.tiers()) {
    for (const scope of scopes) {
      if (tier.some((fix) => consider(fix, scope))) return best;
      for (const fix of [...tier]) {
        const narrowed = fix.map((candidate) => withExceptions(candidate, scope, sideEffects));
        if (narrowed.every((one, at) => one === fix[at]) || !consider(narrowed, scope)) continue;
        // `chosenFix` looks for it there.
        tier.push(narrowed);
        return best;
      }
    }
  }
  return best;
}

/** The candidate without the few steady values that it would take. */
function withExceptions(
  candidate: Candidate,
  scope: Scope,
  sideEffects: SideEffectFinder,
): Candidate {
  const { steady } = sideEffects.of(candidate, scope);
  if (!candidate.traits.except || steady.size === 0) return candidate;
  const texts = new Set<string>();
  for (const own of steady.values()) {
    for (const text of own) if (texts.add(text).size > MAX_EXCEPTIONS) return candidate;
  }
  return candidate.traits.except([...texts].sort());
}

/** The chosen serializers that remove a noise, if need be `without` one of them. */
export function chosenFix(
  { noise, fixes, scopes }: NoiseToRemove,
  without?: { scope: Scope; candidate: Candidate },
): Fix | undefined {
  const isIn = (scope: Scope, candidate: Candidate): boolean =>
    scope.chosen.has(candidate) && !(scope === without?.scope && candidate === without.candidate);
  const isChosen = (fix: Fix): boolean =>
    fix.every((one) => scopes.some((scope) => isIn(scope, one)));
  const own = fixes.ready.find(isChosen) ?? fixes.tiers().flat().find(isChosen);
  if (own) return own;
  // One that was chosen for other noise may take this value away too.
  const takesIt = (candidate: Candidate): boolean =>
    !losesText(candidate, noise) &&
    noise.received.every(({ place }) => !candidate.traits.placeholder || candidate.covers(place));
  for (const scope of scopes) {
    const other = scope.covering(noise.place).find((one) => isIn(scope, one) && takesIt(one));
    if (other) return [other];
  }
  return undefined;
}
