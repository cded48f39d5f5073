// Chooses for each noise the narrowest remedy and the widest scope that cost no check.
import type { Noise } from '../differences';
import type { Tiers } from './choices';
import type { Choice, Remedy } from './remedy';
import type { Scope } from './scope';
import { losesText, type Inspector } from './side-effects';

/** One noise, the ways to remove it, and the places from which a serializer could. */
export interface Need {
  noise: Noise;
  tiers: Tiers;
  scopes: readonly Scope[];
}

const MOST_SPARED = 3;

export function choose(needs: readonly Need[], inspector: Inspector): void {
  const duties = new Map<Scope, Map<Remedy, Need[]>>();
  const assign = (need: Need, scope: Scope, remedy: Remedy): void => {
    if (!duties.has(scope)) duties.set(scope, new Map());
    const own = duties.get(scope)!;
    if (!own.get(remedy)?.push(need)) own.set(remedy, [need]);
    scope.choose(remedy);
  };
  for (const need of needs) {
    const best = bestFor(need, inspector);
    for (const remedy of best?.choice ?? []) assign(need, best!.scope, remedy);
  }
  // Drops each serializer whose work the others can take over.
  for (const [scope, own] of duties) {
    for (const [remedy, served] of own) {
      const others = (need: Need): Choice | undefined => removers(need, { scope, remedy });
      if (!served.every(others)) continue;
      scope.chosen.delete(remedy);
      for (const need of served) {
        for (const heir of others(need)!) {
          assign(
            need,
            need.scopes.find(({ chosen }) => chosen.has(heir))!,
            heir,
          );
        }
      }
    }
  }
}

/** The first choice that masks nothing steady, or else the one that masks the least. */
function bestFor(
  { tiers, scopes }: Need,
  inspector: Inspector,
): { scope: Scope; choice: Choice } | undefined {
  let best: { scope: Scope; choice: Choice; cost: number } | undefined;
  const isFree = (choice: Choice, scope: Scope): boolean => {
    let cost = 0;
    for (const remedy of choice) {
      const effects = inspector.sideEffects(remedy, scope);
      if (effects.hidesChange || scope.banned.has(remedy)) return false;
      // Such a value is the same noise where it has not shown yet.
      if (!remedy.traits.kind?.mayBeSteady && !remedy.traits.isOfCounter) cost += effects.cost;
    }
    if (!best || cost < best.cost) best = { scope, choice, cost };
    return cost === 0;
  };
  for (const tier of tiers) {
    for (const scope of scopes) {
      if (tier.some((choice) => isFree(choice, scope))) return best;
      for (const choice of [...tier]) {
        const narrowed = choice.map((remedy) => sparing(remedy, scope, inspector));
        if (narrowed.every((remedy, at) => remedy === choice[at]) || !isFree(narrowed, scope))
          continue;
        tier.push(narrowed);
        return best;
      }
    }
  }
  return best;
}

/** The remedy without the few steady values that it would take. */
function sparing(remedy: Remedy, scope: Scope, inspector: Inspector): Remedy {
  const { steady } = inspector.sideEffects(remedy, scope);
  if (!remedy.traits.sparing || steady.size === 0) return remedy;
  const texts = new Set<string>();
  for (const own of steady.values()) {
    for (const text of own) if (texts.add(text).size > MOST_SPARED) return remedy;
  }
  return remedy.traits.sparing([...texts].sort());
}

/** The chosen serializers that remove a noise, if need be `without` one of them. */
export function removers(
  { noise, tiers, scopes }: Need,
  without?: { scope: Scope; remedy: Remedy },
): Choice | undefined {
  const isIn = (scope: Scope, remedy: Remedy): boolean =>
    scope.chosen.has(remedy) && !(scope === without?.scope && remedy === without.remedy);
  const own = tiers
    .flat()
    .find((choice) => choice.every((one) => scopes.some((s) => isIn(s, one))));
  if (own) return own;
  for (const scope of scopes) {
    const heir = scope
      .covering(noise.place)
      .find(
        (remedy) =>
          isIn(scope, remedy) &&
          !losesText(remedy, noise) &&
          noise.received.every(({ place }) => !remedy.traits.placeholder || remedy.covers(place)),
      );
    if (heir) return [heir];
  }
  return undefined;
}
