// Chooses the serializers to suggest, and calls noise only what they are seen to make equal.
import type { Failing } from '../sources/snapshot';
import type { Change, Noise } from './differences';
import type { Remedies, Remedy } from './advice/remedies';
import { areEqual, Examiner, type Study } from './examiner';

/** Why a snapshot without a real change isn't called noise. */
export type Doubt = 'unreadable' | 'would-hide' | 'no-mask';

export interface Finding {
  snapshot: Failing;
  verdict: 'noise' | 'real' | 'unclear';
  doubt?: Doubt;
  changes: Change[];
  /** The noise that the suggestions remove, and what does it. */
  removed: { noise: Noise; by: Remedy[] }[];
  /** The noise that they don't. */
  left: Noise[];
  /** Where its serializers go. */
  uses: Scope[];
}

/** The snapshots that a serializer reaches from one place, and the serializers to put there. */
export class Scope {
  readonly chosen = new Set<Remedy>();
  readonly studies: Study[] = [];
  private readonly safe = new Map<Remedy, boolean>();
  private changed?: Study[];

  constructor(
    readonly where: 'setup' | 'test-file' | 'assertion',
    private readonly remedies: Remedies,
  ) {}

  allows(remedy: Remedy): boolean {
    if (!this.safe.has(remedy)) {
      this.changed ??= this.studies.filter(({ changes }) => changes.length > 0);
      const isHidden = (study: Study): boolean =>
        study.changes.some((change) => this.hides(remedy, change, study));
      this.safe.set(remedy, !this.changed.some(isHidden));
    }
    return this.safe.get(remedy)!;
  }

  private hides(remedy: Remedy, change: Change, { values, snapshot }: Study): boolean {
    const { remedies } = this;
    const { place, what, witness } = change;
    if (remedy.effect === 'mask') return change.hiddenBy.some((k) => k.factory === remedy.factory);
    if (!values) return snapshot.actual.includes(remedy.name!);
    if (remedy.effect === 'sort') return what === 'order' && !!remedies.effectAt(remedy, place);
    if (remedies.covers(remedy, witness)) return true;
    if (what !== 'presence') return remedies.covers(remedy, place);
    return remedies.effectAt(remedy, place) === 'drops' || remedies.covers(remedy, place.parent);
  }
}

interface Case {
  study: Study;
  /** The widest first. */
  scopes: Scope[];
}

export function diagnose(snapshots: readonly Failing[], examiner = new Examiner()): Finding[] {
  const { remedies } = examiner;
  const setup = new Scope('setup', remedies);
  const testFiles = new Map<string, Scope>();
  const cases = snapshots.map((snapshot): Case => {
    const { file, matcher, format } = snapshot;
    if (!testFiles.has(file)) testFiles.set(file, new Scope('test-file', remedies));
    const shared = format === 'printed' ? [setup, testFiles.get(file)!] : [];
    const scopes = matcher ? [new Scope('assertion', remedies)] : shared;
    const study = examiner.study(snapshot);
    for (const scope of scopes) scope.studies.push(study);
    return { study, scopes };
  });
  choose(cases, remedies);
  return cases.map((one) => judge(one, examiner));
}

/** One noise, and the places from which a serializer could remove it. */
interface Need {
  noise: Noise;
  scopes: Scope[];
}

function choose(cases: readonly Case[], remedies: Remedies): void {
  const duties = new Map<Scope, Map<Remedy, Need[]>>();
  const assign = (need: Need, scope: Scope, remedy: Remedy): void => {
    if (!duties.has(scope)) duties.set(scope, new Map());
    const own = duties.get(scope)!;
    if (!own.has(remedy)) own.set(remedy, []);
    own.get(remedy)!.push(need);
    scope.chosen.add(remedy);
  };
  for (const { study, scopes } of cases) {
    for (const noise of study.values ? study.noise : []) {
      for (const scope of scopes) {
        const choice = noise.choices.find((set) => set.every((remedy) => scope.allows(remedy)));
        choice?.forEach((remedy) => assign({ noise, scopes }, scope, remedy));
        if (choice) break;
      }
    }
  }
  // Drops each serializer whose work the others can take over.
  for (const [scope, own] of duties) {
    for (const [remedy, needs] of own) {
      const others = (need: Need): Remedy[] | undefined =>
        removers(need.noise, need.scopes, remedies, { scope, remedy });
      if (!needs.every(others)) continue;
      scope.chosen.delete(remedy);
      for (const need of needs) {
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

/** The chosen serializers that remove this noise, if need be `without` one of them. */
function removers(
  noise: Noise,
  scopes: Scope[],
  remedies: Remedies,
  without?: { scope: Scope; remedy: Remedy },
): Remedy[] | undefined {
  const isIn = (scope: Scope, remedy: Remedy): boolean =>
    scope.chosen.has(remedy) && !(scope === without?.scope && remedy === without.remedy);
  const own = noise.choices.find((set) => set.every((one) => scopes.some((s) => isIn(s, one))));
  if (own) return own;
  for (const scope of scopes) {
    for (const remedy of scope.chosen) {
      if (isIn(scope, remedy) && remedies.covers(remedy, noise.place)) return [remedy];
    }
  }
  return undefined;
}

function judge({ study, scopes }: Case, examiner: Examiner): Finding {
  const { snapshot, changes, values, equalUnder } = study;
  const removed: Finding['removed'] = [];
  const left: Noise[] = [];
  for (const noise of study.noise) {
    const by = values && removers(noise, scopes, examiner.remedies);
    if (by) removed.push({ noise, by });
    else left.push(noise);
  }
  const uses = scopes.filter(({ chosen }) =>
    removed.some(({ by }) => by.some((r) => chosen.has(r))),
  );
  const finding = { snapshot, changes, removed, left, uses };
  if (changes.length > 0 || snapshot.format === 'properties')
    return { ...finding, verdict: 'real' };
  if (!values) return { ...finding, verdict: 'unclear', doubt: 'unreadable' };

  const all = scopes.flatMap(({ chosen }) => [...chosen]);
  const isChecked = equalUnder?.size === all.length && all.every((one) => equalUnder.has(one));
  if (left.length === 0 && (isChecked || areEqual(examiner.shownWith(all, study)))) {
    return { ...finding, verdict: 'noise' };
  }
  const doubt = left.some(({ choices }) => choices.length > 0) ? 'would-hide' : 'no-mask';
  return { ...finding, verdict: 'unclear', doubt };
}
