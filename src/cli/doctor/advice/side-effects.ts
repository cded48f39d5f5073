// What a serializer does besides removing noise: the real changes and steady values that it hides.
import { lazy } from '../../../core/loading/lazy';
import type { Noise, RealChange } from '../classify/findings';
import { lettersIn } from './by-pattern';
import type { Candidate } from './candidate';
import { steadyTextsOf } from './fixes';
import { namesOf, type Scope } from './scopes';
import { hasParts, type SteadyValue } from './steady-values';

export interface SideEffects {
  hidesChange: boolean;
  /** The steady values that it masks, each with the texts that go. */
  steady: Map<SteadyValue, string[]>;
  /** How many those are, without the ones that are steady by chance. */
  cost: number;
}

export interface ScopedChange {
  change: RealChange;
  scopes: readonly Scope[];
  /** The text of a snapshot that can't be read. */
  unread?: string;
}

const NONE: SideEffects = { hidesChange: false, steady: new Map(), cost: 0 };

export class SideEffectFinder {
  private readonly steadyValuesFor: (candidate: Candidate) => readonly SteadyValue[];
  private readonly changesFor: (candidate: Candidate) => readonly ScopedChange[];
  private readonly known = new Map<Candidate, Map<Scope, SideEffects>>();

  constructor(steadyValues: readonly SteadyValue[], changes: readonly ScopedChange[]) {
    this.steadyValuesFor = lookupOf(steadyValues, {
      names: ({ value }) => namesOf(value.place),
      text: ({ value }) => value.text,
      isUnread: ({ isUnread }) => isUnread === true,
    });
    this.changesFor = lookupOf(changes, {
      names: ({ change: { place, itemId = place } }) => [...namesOf(place), ...namesOf(itemId)],
      text: ({ change: { versions, itemId } }) =>
        `${versions?.received[0].text} ${String(itemId?.source)}`,
      isUnread: ({ unread }) => unread !== undefined,
    });
  }

  of(candidate: Candidate, scope: Scope): SideEffects {
    if (!this.known.has(candidate)) this.known.set(candidate, this.findSideEffects(candidate));
    return this.known.get(candidate)!.get(scope) ?? NONE;
  }

  private findSideEffects(candidate: Candidate): Map<Scope, SideEffects> {
    const all = new Map<Scope, SideEffects>();
    const effectsIn = (scope: Scope): SideEffects =>
      all.get(scope) ?? all.set(scope, { ...NONE, steady: new Map() }).get(scope)!;
    for (const scoped of this.changesFor(candidate)) {
      if (!hides(candidate, scoped)) continue;
      for (const scope of scoped.scopes) effectsIn(scope).hidesChange = true;
    }
    for (const steady of this.steadyValuesFor(candidate)) {
      const texts = textsMasked(candidate, steady);
      for (const effects of texts.length > 0 ? steady.scopes.map(effectsIn) : []) {
        effects.steady.set(steady, texts);
        if (!steady.isByChance) effects.cost += texts.length;
      }
    }
    return all;
  }
}

/**
 * Gives the entries that a candidate may concern, by the keys on their path or the words of their
 * text. Without it, thousands of candidates would each be tried on thousands of values.
 */
function lookupOf<Entry>(
  entries: readonly Entry[],
  read: {
    names(entry: Entry): string[];
    text(entry: Entry): string;
    isUnread(entry: Entry): boolean;
  },
): (candidate: Candidate) => readonly Entry[] {
  function indexOf(
    some: readonly Entry[],
    namesIn: (entry: Entry) => string[],
  ): (needs: readonly string[]) => readonly Entry[] {
    const index = lazy(() => {
      const byName = new Map<string, Entry[]>();
      for (const entry of some) {
        for (const name of new Set(namesIn(entry)))
          if (!byName.get(name)?.push(entry)) byName.set(name, [entry]);
      }
      return byName;
    });
    const shorter = (a: readonly Entry[], b: readonly Entry[]): readonly Entry[] =>
      b.length < a.length ? b : a;
    return (needs) =>
      needs.map((name): readonly Entry[] => index().get(name) ?? []).reduce(shorter, some);
  }
  const unread = entries.filter(read.isUnread);
  const byName = indexOf(
    entries.filter((entry) => !read.isUnread(entry)),
    read.names,
  );
  const byWord = indexOf(entries, (entry) => lettersIn(read.text(entry)));
  return ({ traits: { effect, needs = [] } }) =>
    effect === 'mask' || effect === 'pattern' ? byWord(needs) : [...byName(needs), ...unread];
}

const isNamedIn = (text: string, { traits: { needs = [] } }: Candidate): boolean =>
  needs.length > 0 &&
  needs.every((name) => text.includes(`"${name}"`) || text.includes(`${name}=`));

function hides(candidate: Candidate, { change, unread }: ScopedChange): boolean {
  const { place, what, itemId, versions, hiddenBy } = change;
  const { effect, kind, isNumbered, placeholder } = candidate.traits;
  if (effect === 'mask') {
    // The narrower form of a mask may not reach the value.
    const reaches = candidate.call === kind!.mask || !versions || masksNewText(candidate, change);
    return reaches && hiddenBy.includes(kind!);
  }
  if (effect === 'pattern') return masksNewText(candidate, change);
  if (unread !== undefined) return isNamedIn(unread, candidate);
  if (effect === 'sort') return what === 'order' && !!candidate.effectAt(place);
  if (candidate.covers(itemId)) return true;
  if (what === 'presence')
    return candidate.effectAt(place) === 'drops' || candidate.covers(place.parent);
  if (what === 'link' && isNumbered && !candidate.covers(place.parent)) return false;
  // A value that has left the form, or come into it, still shows.
  return (
    candidate.covers(place) &&
    (!placeholder || !versions || candidate.covers(versions.stored.place))
  );
}

/** Whether it masks a stretch on which the runs agree, in place of another that it masks too. */
function masksNewText(candidate: Candidate, { versions }: RealChange): boolean {
  if (!versions) return false;
  const [first, ...others] = versions.received;
  if (first.type === 'date') return candidate.alters(first);
  const inStored = new Set(candidate.finds(versions.stored));
  const inOthers = others.map((value) => new Set(candidate.finds(value)));
  const isNew = (text: string): boolean =>
    !inStored.has(text) && inOthers.every((own) => own.has(text));
  return inStored.size > 0 && candidate.finds(first).some(isNew);
}

function textsMasked(
  candidate: Candidate,
  { value, noise, isUnread, isKey }: SteadyValue,
): string[] {
  const { effect, idPattern } = candidate.traits;
  const whole = (isMasked: boolean): string[] => (isMasked ? [value.text] : []);
  if (effect === 'sort' || effect === 'replace') {
    if (isKey) return [];
    if (isUnread) return whole(isNamedIn(value.text, candidate));
    if (effect === 'sort') return whole(hasParts(value) && !!candidate.effectAt(value.place));
    return whole(
      !hasParts(value) && candidate.covers(value.place) && (!noise || losesText(candidate, noise)),
    );
  }
  if (!value.isLeaf || (!noise && !candidate.alters(value))) return [];
  const found = candidate.finds(value);
  if (!noise) return found.length > 0 ? found : whole(!idPattern);
  if (found.length === 0) return [];
  const others = [noise.stored, ...noise.received.slice(1)].map(
    (one) => new Set(candidate.finds(one)),
  );
  // A pattern that was learnt elsewhere may take this text whole, with its steady words.
  const mayTakeWords = effect === 'pattern' && !idPattern;
  const words = mayTakeWords ? steadyTextsOf(noise).filter((text) => /\p{L}{3}/u.test(text)) : [];
  return found.filter(
    (text) => others.every((own) => own.has(text)) || words.some((one) => text.includes(one)),
  );
}

/** Whether replacing a value that varies takes away steady text that the candidate doesn't check. */
export function losesText({ traits: { placeholder = '' } }: Candidate, noise: Noise): boolean {
  if (noise.template) return !steadyTextsOf(noise).every((text) => placeholder.includes(text));
  if (noise.stored.type !== 'string') return false;
  const inRuns = noise.received.map(({ text }) => new Set(lettersIn(text)));
  return lettersIn(noise.stored.text).some(
    (word) => word.length > 2 && inRuns.every((own) => own.has(word)),
  );
}
