// Chooses the serializers to suggest, and calls noise only what they are seen to make equal.
import type { Failing } from '../snapshot';
import type { Change, Noise } from './differences';
import type { Remedies, Remedy } from './remedies';
import { areEqual, Examiner, type Study } from './study';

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
    const { place, what } = change;
    if (remedy.effect === 'mask') return change.hiddenBy.some((k) => k.factory === remedy.factory);
    if (!values) return snapshot.actual.includes(remedy.name!);
    if (remedy.effect === 'sort') return what === 'order' && !!remedies.effectAt(remedy, place);
    if (what !== 'presence') return remedies.covers(remedy, place);
    return remedies.effectAt(remedy, place) === 'drops' || remedies.covers(remedy, place.parent);
  }
}

interface Case {
  study: Study;
  /** The widest first. */
  scopes: Scope[];
}

export function diagnose(snapshots: readonly Failing[]): Finding[] {
  const examiner = new Examiner();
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

function choose(cases: readonly Case[], remedies: Remedies): void {
  const needs = new Map<Scope, Map<Remedy, { noise: Noise; scopes: Scope[] }[]>>();
  for (const { study, scopes } of cases) {
    for (const noise of study.values ? study.noise : []) {
      for (const scope of scopes) {
        const choice = noise.choices.find((set) => set.every((remedy) => scope.allows(remedy)));
        if (!choice) continue;
        if (!needs.has(scope)) needs.set(scope, new Map());
        const needed = needs.get(scope)!;
        for (const remedy of choice) {
          if (!scope.chosen.has(remedy)) needed.set(remedy, []);
          scope.chosen.add(remedy);
          needed.get(remedy)!.push({ noise, scopes });
        }
        break;
      }
    }
  }
  // Drops each serializer whose work the others do anyway.
  for (const [scope, needed] of needs) {
    for (const [remedy, uses] of needed) {
      scope.chosen.delete(remedy);
      const isSpare = uses.every(({ noise, scopes }) => removers(noise, scopes, remedies));
      if (!isSpare) scope.chosen.add(remedy);
    }
  }
}

/** The chosen serializers that remove this noise. */
function removers(noise: Noise, scopes: Scope[], remedies: Remedies): Remedy[] | undefined {
  const isChosen = (remedy: Remedy): boolean => scopes.some(({ chosen }) => chosen.has(remedy));
  const own = noise.choices.find((set) => set.every(isChosen));
  if (own) return own;
  for (const { chosen } of scopes) {
    for (const remedy of chosen) if (remedies.covers(remedy, noise.place)) return [remedy];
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
